package dev.riesz.api.internal.gmsh;

import dev.riesz.api.internal.mesh.NodeList;
import java.util.HashMap;
import java.util.Map;

/** A file's nodes, and their tags, which may be unsorted and have gaps. */
public final class TaggedNodes {
  final String file;
  final NodeList positions = new NodeList(3);

  /** Nearly every file counts from 1, and needs no table as far as it does. */
  private int counted;

  private final Map<Long, Integer> others = new HashMap<>();

  TaggedNodes(String file) {
    this.file = file;
  }

  /** Gives the next node its tag, and tells whether the tag was free. */
  boolean add(long tag) {
    if (others.isEmpty() && tag == counted + 1L) {
      counted++;
      return true;
    }
    return find(tag) < 0 && others.put(tag, counted + others.size()) == null;
  }

  /** The number of the node with a tag, or −1. */
  int find(long tag) {
    return tag >= 1 && tag <= counted ? (int) tag - 1 : others.getOrDefault(tag, -1);
  }
}

package dev.riesz.internal.study;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The moments of a run of consecutive points, merged along one fixed binary tree over the points'
 * indices. Only whole siblings are merged, so the result is the same to the last bit however the
 * points were split between threads, executors and restarts. It holds O(log n) nodes.
 */
final class MomentTree {
  private final List<Node> nodes = new ArrayList<>();
  private long end;

  /** An empty run that starts at a point. */
  MomentTree(long start) {
    end = start;
  }

  /** The index after the last point. */
  long end() {
    return end;
  }

  /** Takes over the moments of the next point. */
  void add(Moments point) {
    push(new Node(end, 1, point));
  }

  /** Takes over the run that follows this one. */
  void append(MomentTree next) {
    next.nodes.forEach(this::push);
  }

  /** About what its numbers take. */
  long bytes() {
    return nodes.stream().mapToLong(node -> node.moments().bytes()).sum();
  }

  Moments total() {
    Moments total = Moments.none();
    nodes.forEach(node -> total.merge(node.moments()));
    return total;
  }

  private void push(Node node) {
    if (node.start() != end) {
      throw new IllegalStateException("Point " + node.start() + " arrived in place of " + end);
    }
    end += node.length();
    Node top = node;
    while (!nodes.isEmpty() && nodes.get(nodes.size() - 1).isLeftSiblingOf(top)) {
      Node left = nodes.remove(nodes.size() - 1);
      left.moments().merge(top.moments());
      top = new Node(left.start(), 2 * left.length(), left.moments());
    }
    nodes.add(top);
  }

  void write(Wire out) {
    out.putLong(end)
        .putList(
            nodes, node -> node.moments().write(out.putLong(node.start()).putLong(node.length())));
  }

  static MomentTree read(ByteBuffer in) {
    MomentTree tree = new MomentTree(in.getLong());
    tree.nodes.addAll(
        Wire.readList(in, node -> new Node(node.getLong(), node.getLong(), Moments.read(node))));
    return tree;
  }

  private record Node(long start, long length, Moments moments) {
    boolean isLeftSiblingOf(Node other) {
      return length == other.length && start % (2 * length) == 0;
    }
  }
}

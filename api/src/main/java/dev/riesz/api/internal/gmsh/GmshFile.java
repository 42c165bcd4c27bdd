package dev.riesz.api.internal.gmsh;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.internal.mesh.NodeList;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.Points;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An MSH file of format 2.2 or 4.1, text or binary: its mesh, and its views of data at nodes. */
public final class GmshFile {
  /**
   * The values of a {@code $NodeData} view.
   *
   * @param positions where they are given
   * @param components a value at each position, for each component
   */
  public record View(Points positions, List<double[]> components) {}

  private record Entity(int dimension, int tag) {}

  private final String name;
  private final Tokens tokens;
  private final TaggedNodes nodes;
  private final MeshBuilder builder;
  private final Map<Entity, int[]> entityGroups = new HashMap<>();

  /** For each view, the values by node tag. A later time step replaces an earlier one. */
  private final Map<String, Map<Long, double[]>> views = new LinkedHashMap<>();

  private int version;
  private boolean periodic;

  private GmshFile(String name, Tokens tokens) {
    this.name = name;
    this.tokens = tokens;
    nodes = new TaggedNodes(name);
    builder = new MeshBuilder(name, nodes.positions);
  }

  /** Reads a whole stream, and leaves it open. Messages call it by the name. */
  public static GmshFile read(InputStream in, String name) throws IOException {
    GmshFile file = new GmshFile(name, Tokens.of(in, name));
    file.readSections();
    return file;
  }

  /** Reads one of a case's files. */
  public static GmshFile read(CaseFiles files, String path) {
    return files.read(path, GmshFile::read);
  }

  /** Builds and checks the mesh. Call it once. Later messages call the mesh by the title. */
  public Mesh mesh(String title) {
    return builder.build(title);
  }

  public TaggedNodes nodes() {
    return nodes;
  }

  /** Whether the file pairs some nodes as periodic. */
  public boolean isPeriodic() {
    return periodic;
  }

  /** The views by name. If this file has no nodes, its tags refer to the other nodes. */
  public Map<String, View> views(TaggedNodes other) {
    TaggedNodes owner = nodes.positions.size() > 0 ? nodes : other;
    Map<String, View> found = new LinkedHashMap<>();
    views.forEach((title, values) -> found.put(title, view(title, values, owner)));
    return found;
  }

  private View view(String title, Map<Long, double[]> values, TaggedNodes owner) {
    NodeList positions = new NodeList(3);
    List<double[]> components = new ArrayList<>();
    values.forEach(
        (tag, row) -> {
          int node = owner.find(tag);
          if (node < 0) {
            throw new BadInputException(
                "View '%s' of %s has a value at node %s, which %s does not have. Save the view together with its mesh."
                    .formatted(title, name, tag, owner.file));
          }
          NodeList all = owner.positions;
          int place = positions.add(all.get(node, 0), all.get(node, 1), all.get(node, 2));
          for (int k = 0; k < row.length; k++) {
            if (k == components.size()) {
              components.add(new double[values.size()]);
            }
            components.get(k)[place] = row[k];
          }
        });
    return new View(positions.toPoints(3), components);
  }

  private void readSections() {
    for (String section = tokens.nextSection();
        !section.isEmpty();
        section = tokens.nextSection()) {
      if (readSection(section)) {
        tokens.endSection();
      } else {
        tokens.skipSection();
      }
    }
    if (version == 0) {
      throw notGmsh();
    }
  }

  /** Tells whether the section is one that we read. */
  private boolean readSection(String section) {
    if (version == 0 && !section.equals("$MeshFormat") && !section.equals("$Comments")) {
      throw notGmsh();
    }
    switch (section) {
      case "$MeshFormat" -> readFormat();
      case "$PhysicalNames" -> readNames();
      case "$Entities" -> readEntities(false);
      case "$PartitionedEntities" -> readEntities(true);
      case "$Nodes" -> readNodes();
      case "$Elements" -> readElements();
      case "$NodeData" -> readView();
      case "$ParametricNodes" ->
          throw new BadInputException(
              "%s has parametric nodes in format 2.2. Save it with Mesh.SaveParametric = 0."
                  .formatted(name));
      default -> {
        periodic |= section.equals("$Periodic");
        return false;
      }
    }
    return true;
  }

  private BadInputException notGmsh() {
    return new BadInputException(
        "%s is not a Gmsh mesh: it does not start with $MeshFormat. Make one with gmsh -2 or gmsh -3, and -format msh41."
            .formatted(name));
  }

  private void readFormat() {
    String format = tokens.word();
    if (!format.matches("2(\\.[0-2])?|4\\.1")) {
      throw new BadInputException(
          "%s has MSH format %s, and only 2.2 and 4.1 are supported. Save it with gmsh -save -format msh41, or with Mesh.MshFileVersion = 4.1."
              .formatted(name, format.equals("4") ? "4.0" : Tokens.brief(format)));
    }
    version = format.charAt(0) - '0';
    long type = tokens.wholeWord();
    long size = tokens.wholeWord();
    if (type == 1 && (size == 8 || (size == 4 && version == 4))) {
      tokens.startBinary((int) size);
    } else if (type != 0) {
      throw tokens.damaged("file type %s with data size %s is unknown".formatted(type, size));
    }
  }

  private void readNames() {
    for (int left = tokens.count(tokens.wholeWord(), "names"); left > 0; left--) {
      int dimension = dimension(tokens.wholeWord());
      builder.name(dimension, Math.abs((int) tokens.wholeWord()), tokens.quoted());
    }
  }

  private void readEntities(boolean partitioned) {
    tokens.startData();
    if (partitioned) {
      tokens.size();
      integers(2 * tokens.size(), "ghost entities");
    }
    int[] counts = new int[4];
    Arrays.setAll(counts, dimension -> tokens.count(tokens.size(), "entities"));
    for (int dimension = 0; dimension < counts.length; dimension++) {
      for (int left = counts[dimension]; left > 0; left--) {
        Entity entity = new Entity(dimension, tokens.integer());
        if (partitioned) {
          integers(2, "parents");
          integers(tokens.size(), "partitions");
        }
        skipReals(dimension == 0 ? 3 : 6);
        entityGroups.put(entity, integers(tokens.size(), "groups"));
        if (dimension > 0) {
          integers(tokens.size(), "bounding entities");
        }
      }
    }
  }

  private void readNodes() {
    if (version == 2) {
      int count = tokens.count(tokens.wholeWord(), "nodes");
      tokens.startData();
      for (int i = 0; i < count; i++) {
        addTag(tokens.shortTag());
        readPosition();
      }
      return;
    }
    readBlocks(
        "nodes",
        (entity, parametric, count) -> {
          for (int i = 0; i < count; i++) {
            addTag(tokens.size());
          }
          for (int i = 0; i < count; i++) {
            readPosition();
            skipReals(parametric == 0 ? 0 : entity.dimension());
          }
        });
  }

  private void addTag(long tag) {
    if (!nodes.add(tag)) {
      throw tokens.damaged("node " + tag + " is given twice");
    }
  }

  private void readPosition() {
    double[] position = {tokens.real(), tokens.real(), tokens.real()};
    if (!(Math.abs(position[0]) + Math.abs(position[1]) + Math.abs(position[2]) < 1e100)) {
      throw tokens.damaged("a node lies at " + Mesh.describe(position));
    }
    nodes.positions.add(position);
  }

  private void readElements() {
    if (version == 2) {
      readTaggedElements();
      return;
    }
    readBlocks(
        "elements",
        (entity, code, count) -> {
          ElementType type = ElementType.of(code, tokens, name);
          int[] groups = entityGroups.getOrDefault(entity, new int[0]);
          for (int i = 0; i < count; i++) {
            tokens.size();
            readElement(type, groups);
          }
        });
  }

  /** In format 2, an element's first tag is its group. A binary file has runs of one type. */
  private void readTaggedElements() {
    int left = tokens.count(tokens.wholeWord(), "elements");
    tokens.startData();
    boolean binary = tokens.isBinary();
    while (left > 0) {
      if (!binary) {
        tokens.shortTag();
      }
      ElementType type = ElementType.of(tokens.integer(), tokens, name);
      int run = binary ? tokens.count(tokens.integer(), "elements") : 1;
      int tagCount = tokens.integer();
      for (int i = 0; i < run; i++, left--) {
        if (binary) {
          tokens.shortTag();
        }
        readElement(type, Arrays.copyOf(integers(tagCount, "tags"), 1));
      }
    }
  }

  private void readElement(ElementType type, int[] groups) {
    int[] own = new int[type.nodes];
    for (int k = 0; k < own.length; k++) {
      long tag = version == 2 ? tokens.shortTag() : tokens.size();
      own[k] = nodes.find(tag);
      if (own[k] < 0) {
        throw tokens.damaged("an element uses node " + tag + ", which is not given");
      }
    }
    builder.add(type, own, groups);
  }

  private interface BlockReader {
    void read(Entity entity, int type, int count);
  }

  /** Format 4 gives nodes and elements in a block for each entity of the geometry. */
  private void readBlocks(String things, BlockReader reader) {
    tokens.startData();
    int blocks = tokens.count(tokens.size(), "blocks");
    int declared = tokens.count(tokens.size(), things);
    tokens.size();
    tokens.size();
    long found = 0;
    for (int block = 0; block < blocks; block++) {
      Entity entity = new Entity(dimension(tokens.integer()), tokens.integer());
      int type = tokens.integer();
      int count = tokens.count(tokens.size(), things);
      reader.read(entity, type, count);
      found += count;
    }
    if (found != declared) {
      throw tokens.damaged("it declares %s %s and has %s".formatted(declared, things, found));
    }
  }

  private void readView() {
    List<String> titles = new ArrayList<>();
    for (int left = tokens.count(tokens.wholeWord(), "titles"); left > 0; left--) {
      titles.add(tokens.quoted());
    }
    for (int left = tokens.count(tokens.wholeWord(), "times"); left > 0; left--) {
      tokens.word();
    }
    long[] header = new long[tokens.count(tokens.wholeWord(), "tags")];
    Arrays.setAll(header, i -> tokens.wholeWord());
    if (header.length < 3 || header[1] < 1 || header[1] > 9) {
      throw tokens.damaged("a view does not give from 1 to 9 components");
    }
    Map<Long, double[]> values =
        views.computeIfAbsent(titles.isEmpty() ? "" : titles.get(0), t -> new LinkedHashMap<>());
    tokens.startData();
    for (int left = tokens.count(header[2], "values"); left > 0; left--) {
      double[] row = new double[(int) header[1]];
      values.put(tokens.shortTag(), row);
      Arrays.setAll(row, k -> tokens.real());
    }
  }

  private int dimension(long value) {
    if (value < 0 || value > 3) {
      throw tokens.damaged("there is no dimension " + value);
    }
    return (int) value;
  }

  private int[] integers(long count, String things) {
    int[] values = new int[tokens.count(count, things)];
    Arrays.setAll(values, i -> tokens.integer());
    return values;
  }

  private void skipReals(int count) {
    for (int i = 0; i < count; i++) {
      tokens.real();
    }
  }
}

package dev.riesz.output;

import dev.riesz.api.io.AtomicFile;
import dev.riesz.api.problem.ElementShape;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Points;
import dev.riesz.api.problem.Tessellation;
import dev.riesz.output.internal.Markup;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An unstructured grid for ParaView. Arrays are binary, so every digit and NaN survives. */
public final class Vtu {
  private static final byte VERTEX = 1;

  /** Numbers, with so many in each tuple. */
  private record Data(int components, double[] values) {}

  private final Points points;
  private final @Nullable Tessellation cells;
  private final Map<String, Data> pointData = new LinkedHashMap<>();
  private final Map<String, Data> cellData = new LinkedHashMap<>();
  private final Map<String, Data> facts = new LinkedHashMap<>();

  private Vtu(Points points, @Nullable Tessellation cells) {
    this.points = points;
    this.cells = cells;
  }

  /** A cloud with a vertex for each point. */
  public static Vtu of(Points points) {
    return new Vtu(points, null);
  }

  /** The cells of a problem's domain, from its evaluator. */
  public static Vtu of(Tessellation cells) {
    return new Vtu(cells.nodes(), cells);
  }

  /** Adds a scalar or a vector, sampled at every point. */
  public Vtu field(NamedField field) {
    return pointData(
        field.name(),
        field.components().stream().map(requireCells()::sample).toArray(double[][]::new));
  }

  /**
   * Adds a value for each point: one array for a scalar, and one for each component of a vector.
   * ParaView shows the first that is added.
   */
  public Vtu pointData(String name, double[]... components) {
    if (components.length < 1 || components.length > 3) {
      throw new IllegalArgumentException("%s has %s components".formatted(name, components.length));
    }
    int width = components.length == 1 ? 1 : 3;
    double[] tuples = new double[width * points.size()];
    for (int d = 0; d < components.length; d++) {
      requireLength(points.size(), name, components[d]);
      for (int i = 0; i < points.size(); i++) {
        tuples[width * i + d] = components[d][i];
      }
    }
    pointData.put(name, new Data(width, tuples));
    return this;
  }

  /** Adds a value for each element of the domain, which all of its cells take. */
  public Vtu elementData(String name, double[] values) {
    Tessellation parts = requireCells();
    requireLength(parts.domain().elementCount(), name, values);
    double[] spread = new double[parts.cellCount()];
    Arrays.setAll(spread, cell -> values[parts.element(cell)]);
    cellData.put(name, new Data(1, spread));
    return this;
  }

  /** Adds one number about the whole, such as a parameter or the time. */
  public Vtu fact(String name, double value) {
    facts.put(name, new Data(1, new double[] {value}));
    return this;
  }

  /** Writes a file. An earlier one at the path stays whole until the new one is. */
  public void write(Path file) {
    AtomicFile.writeText(file, this::write);
  }

  /** Writes the XML, which declares itself as UTF-8. */
  public void write(Writer out) throws IOException {
    out.write(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32">
        <UnstructuredGrid>
        """);
    section(out, "FieldData", facts);
    out.write(
        "<Piece NumberOfPoints=\"%s\" NumberOfCells=\"%s\">\n<Points>\n"
            .formatted(points.size(), cells()));
    double[] coordinates = new double[3 * points.size()];
    Arrays.setAll(coordinates, i -> i % 3 < points.dimension() ? points.get(i / 3, i % 3) : 0);
    doubles(out, "Points", "NumberOfComponents=\"3\"", coordinates);
    out.write("</Points>\n<Cells>\n");
    writeCells(out);
    out.write("</Cells>\n");
    section(out, "PointData", pointData);
    section(out, "CellData", cellData);
    out.write("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
  }

  private int cells() {
    return cells == null ? points.size() : cells.cellCount();
  }

  private void writeCells(Writer out) throws IOException {
    IntStream.Builder connectivity = IntStream.builder();
    int[] offsets = new int[cells()];
    ByteBuffer types = buffer(offsets.length);
    for (int cell = 0; cell < offsets.length; cell++) {
      int[] corners = cells == null ? new int[] {cell} : cells.corners(cell);
      for (int corner : corners) {
        connectivity.add(corner);
      }
      offsets[cell] = corners.length + (cell == 0 ? 0 : offsets[cell - 1]);
      types.put(cells == null ? VERTEX : cellType(cells.domain().shape(cells.element(cell))));
    }
    integers(out, "connectivity", connectivity.build().toArray());
    integers(out, "offsets", offsets);
    array(out, "type=\"UInt8\" Name=\"types\"", types);
  }

  private static byte cellType(ElementShape shape) {
    return switch (shape) {
      case LINE -> 3;
      case TRIANGLE -> 5;
      case QUADRILATERAL -> 9;
      case TETRAHEDRON -> 10;
      case HEXAHEDRON -> 12;
    };
  }

  private Tessellation requireCells() {
    if (cells == null) {
      throw new IllegalStateException("A cloud of points has no elements. Use pointData.");
    }
    return cells;
  }

  private static void requireLength(int length, String name, double[] values) {
    if (values.length != length) {
      throw new IllegalArgumentException(
          "%s has %s values, not %s".formatted(name, values.length, length));
    }
  }

  private static void section(Writer out, String tag, Map<String, Data> arrays) throws IOException {
    if (arrays.isEmpty()) {
      return;
    }
    boolean whole = tag.equals("FieldData");
    Map.Entry<String, Data> first = arrays.entrySet().iterator().next();
    String shown =
        " %s=\"%s\""
            .formatted(
                first.getValue().components() == 1 ? "Scalars" : "Vectors",
                Markup.escape(first.getKey()));
    out.write("<" + tag + (whole ? "" : shown) + ">\n");
    for (Map.Entry<String, Data> array : arrays.entrySet()) {
      String shape = array.getValue().components() == 1 ? "" : "NumberOfComponents=\"3\"";
      doubles(
          out, array.getKey(), whole ? "NumberOfTuples=\"1\"" : shape, array.getValue().values());
    }
    out.write("</" + tag + ">\n");
  }

  private static void doubles(Writer out, String name, String shape, double[] values)
      throws IOException {
    ByteBuffer bytes = buffer(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    array(
        out,
        "type=\"Float64\" Name=\"%s\" %s".formatted(Markup.escape(name), shape).strip(),
        bytes);
  }

  private static void integers(Writer out, String name, int[] values) throws IOException {
    ByteBuffer bytes = buffer(Integer.BYTES * values.length);
    bytes.asIntBuffer().put(values);
    array(out, "type=\"Int32\" Name=\"" + name + "\"", bytes);
  }

  /** VTK starts each array with its length in bytes. */
  private static ByteBuffer buffer(int length) {
    return ByteBuffer.allocate(Integer.BYTES + length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(length);
  }

  @SuppressWarnings("ByteBufferBackingArray") // Every buffer comes from buffer(), and is full.
  private static void array(Writer out, String attributes, ByteBuffer bytes) throws IOException {
    out.write("<DataArray " + attributes + " format=\"binary\">");
    out.write(Base64.getEncoder().encodeToString(bytes.array()));
    out.write("</DataArray>\n");
  }
}

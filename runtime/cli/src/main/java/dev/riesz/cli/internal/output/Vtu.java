package dev.riesz.cli.internal.output;

import dev.riesz.api.problem.Points;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** An unstructured grid for ParaView. Arrays are binary, so every digit and NaN survives. */
public final class Vtu {
  /** VTK's codes for a vertex, a line, a quadrilateral and a hexahedron. */
  private static final byte[] CELL_TYPES = {1, 3, 9, 12};

  /** A box's corners in VTK's order; bit d is set at the upper end of direction d. */
  private static final int[] CORNERS = {0, 1, 3, 2, 4, 5, 7, 6};

  private final Points points;
  private final int cellDimension;
  private final int[] connectivity;
  private final Map<String, double[]> pointData = new LinkedHashMap<>();
  private final Map<String, double[]> cellData = new LinkedHashMap<>();
  private final Map<String, double[]> facts = new LinkedHashMap<>();

  private Vtu(Points points, int cellDimension, int[] connectivity) {
    this.points = points;
    this.cellDimension = cellDimension;
    this.connectivity = connectivity;
  }

  /** A cloud with a vertex for each point. */
  public static Vtu of(Points points) {
    return new Vtu(points, 0, IntStream.range(0, points.size()).toArray());
  }

  /** Lines, quadrilaterals or hexahedra, in the grid's order. */
  public static Vtu of(Grid grid) {
    int corners = 1 << grid.dimension();
    int[] connectivity = new int[grid.cells() * corners];
    for (int i = 0; i < connectivity.length; i++) {
      int rest = i / corners;
      int stride = 1;
      for (int d = grid.dimension() - 1; d >= 0; d--) {
        int cells = grid.axes()[d].length - 1;
        connectivity[i] += stride * (rest % cells + ((CORNERS[i % corners] >> d) & 1));
        stride *= cells + 1;
        rest /= cells;
      }
    }
    return new Vtu(grid.points(), grid.dimension(), connectivity);
  }

  /** Adds a value for each point. ParaView shows the first such array. */
  public Vtu pointData(String name, double[] values) {
    pointData.put(name, ofLength(points.size(), name, values));
    return this;
  }

  /** Adds a value for each cell. */
  public Vtu cellData(String name, double[] values) {
    cellData.put(name, ofLength(cells(), name, values));
    return this;
  }

  /** Adds one number about the whole, such as a parameter. */
  public Vtu fact(String name, double value) {
    facts.put(name, new double[] {value});
    return this;
  }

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
    integers(out, "connectivity", connectivity);
    integers(
        out, "offsets", IntStream.rangeClosed(1, cells()).map(i -> i << cellDimension).toArray());
    byte[] types = new byte[cells()];
    Arrays.fill(types, CELL_TYPES[cellDimension]);
    array(out, "type=\"UInt8\" Name=\"types\"", buffer(types.length).put(types));
    out.write("</Cells>\n");
    section(out, "PointData", pointData);
    section(out, "CellData", cellData);
    out.write("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
  }

  private int cells() {
    return connectivity.length >> cellDimension;
  }

  private static double[] ofLength(int length, String name, double[] values) {
    if (values.length != length) {
      throw new IllegalArgumentException(
          "%s has %s values, not %s".formatted(name, values.length, length));
    }
    return values;
  }

  private static void section(Writer out, String tag, Map<String, double[]> arrays)
      throws IOException {
    if (arrays.isEmpty()) {
      return;
    }
    boolean whole = tag.equals("FieldData");
    String first = Markup.escape(arrays.keySet().iterator().next());
    out.write("<" + tag + (whole ? "" : " Scalars=\"" + first + "\"") + ">\n");
    for (Map.Entry<String, double[]> array : arrays.entrySet()) {
      doubles(out, array.getKey(), whole ? "NumberOfTuples=\"1\"" : "", array.getValue());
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

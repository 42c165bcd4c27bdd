package dev.riesz.api.internal.gmsh;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.mesh.CellKind;
import java.util.Arrays;

/** The element types of Gmsh that can be read. */
enum ElementType {
  POINT(15, 0, 1, 1),
  LINE(1, 1, 2, 2),
  LINE_3(8, 1, 2, 3),
  TRIANGLE(2, 2, 3, 3),
  TRIANGLE_6(9, 2, 3, 6),
  QUADRILATERAL(3, 2, 4, 4),
  QUADRILATERAL_8(16, 2, 4, 8),
  QUADRILATERAL_9(10, 2, 4, 9),
  TETRAHEDRON(4, 3, 4, 4),
  TETRAHEDRON_10(11, 3, 4, 10),
  HEXAHEDRON(5, 3, 8, 8),
  HEXAHEDRON_20(17, 3, 8, 20),
  HEXAHEDRON_27(12, 3, 8, 27);

  private static final int LAST_CODE = 140;

  final int code;
  final int dimension;
  final int vertices;
  final int nodes;

  ElementType(int code, int dimension, int vertices, int nodes) {
    this.code = code;
    this.dimension = dimension;
    this.vertices = vertices;
    this.nodes = nodes;
  }

  /** Refuses by name the types that Gmsh has and we do not. */
  static ElementType of(int code, Tokens tokens, String name) {
    for (ElementType type : values()) {
      if (type.code == code) {
        return type;
      }
    }
    if (code < 1 || code > LAST_CODE) {
      throw tokens.damaged("there is no element type " + code);
    }
    String reason =
        switch (code) {
          case 6, 13, 18 ->
              "prisms, which are not supported. Leave Recombine out of Extrude to get tetrahedra, or set Mesh.SubdivisionAlgorithm = 2 to get hexahedra";
          case 7, 14, 19 ->
              "pyramids, which are not supported. Set Mesh.RecombineAll = 0 and leave out Recombine, so that all cells are tetrahedra";
          default ->
              "elements of third or higher order (type %s), which are not supported. Set Mesh.ElementOrder = 2"
                  .formatted(code);
        };
    throw new BadInputException("%s has %s.".formatted(name, reason));
  }

  static ElementType with(int dimension, int nodes) {
    return Arrays.stream(values())
        .filter(type -> type.dimension == dimension && type.nodes == nodes)
        .findFirst()
        .orElseThrow();
  }

  /** The shape of a type of two or three dimensions. */
  CellKind kind() {
    if (dimension == 2) {
      return vertices == 3 ? CellKind.TRIANGLE : CellKind.QUADRILATERAL;
    }
    return vertices == 4 ? CellKind.TETRAHEDRON : CellKind.HEXAHEDRON;
  }
}

package dev.riesz.api.internal.element;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.form.Part;
import dev.riesz.api.internal.mesh.Group;
import dev.riesz.api.internal.mesh.Mesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a mesh's physical groups, as regions. */
final class MeshGroups {
  private static final int MOST_LISTED = 40;

  /** How far to look behind a facet, as a share of its cell's depth. */
  private static final double BEHIND = 1e-4;

  private static final List<String> KEYWORDS = List.of("Point", "Curve", "Surface", "Volume");

  private final Mesh mesh;

  MeshGroups(Mesh mesh) {
    this.mesh = mesh;
  }

  /** The groups of this name; or else of this number; or else of this name in another case. */
  Part find(boolean boundary, String name) {
    int dimension = mesh.dimension() - (boundary ? 1 : 0);
    List<Group> found =
        Stream.<Predicate<Group>>of(
                group -> group.label().equals(name),
                group -> Integer.toString(group.number()).equals(name),
                group -> group.label().equalsIgnoreCase(name))
            .map(test -> ofDimension(dimension).stream().filter(test).toList())
            .filter(groups -> !groups.isEmpty())
            .findFirst()
            .orElseThrow(() -> unknown(boundary, name));
    BitSet members = new BitSet();
    for (Group group : found) {
      Arrays.stream(group.cells()).forEach(members::set);
      members.or(facets(group));
    }
    if (members.isEmpty()) {
      throw new BadInputException(
          "Group '%s' of %s is empty. Check its Physical %s, and save the mesh without Mesh.SaveAll or in format 4.1."
              .formatted(name, mesh.name(), KEYWORDS.get(dimension)));
    }
    return new Part(boundary, members, "%s '%s'".formatted(word(boundary), found.get(0).label()));
  }

  /**
   * A warning if another cell lies right behind a boundary facet. Shapes that touch or overlap are
   * then not joined, unless the slit was meant, which a group on it suggests.
   */
  Optional<String> openSeam() {
    BitSet unnamed = mesh.facets().boundary();
    ofDimension(mesh.dimension() - 1).stream()
        .flatMap(group -> group.pieces().stream())
        .mapToInt(mesh.facets()::find)
        .filter(facet -> facet >= 0)
        .forEach(unnamed::clear);
    MeshSite site = new MeshSite(Rules.of(mesh, 1), 1);
    for (int facet : unnamed.stream().toArray()) {
      site.moveTo(true, facet);
      site.at(0);
      double[] at = site.map.position();
      double[] behind = new double[at.length];
      Arrays.setAll(behind, d -> at[d] + BEHIND * site.normal(d) / site.penalty());
      if (mesh.locator().find(behind, 0).filter(found -> found.cell() != site.cell()).isPresent()) {
        return Optional.of(
            "Cells of %s meet at %s without sharing nodes, so nothing passes between them. Join the shapes with BooleanFragments or Coherence, or name the slit as a side."
                .formatted(mesh.name(), Mesh.describe(at)));
      }
    }
    return Optional.empty();
  }

  private BitSet facets(Group group) {
    BitSet boundary = mesh.facets().boundary();
    BitSet facets = new BitSet();
    for (int[] piece : group.pieces()) {
      int facet = mesh.facets().find(piece);
      if (facet < 0 || !boundary.get(facet)) {
        throw new BadInputException(
            "Group '%s' of %s %s at %s, and a side must lie on the boundary. Leave that part out of its Physical %s."
                .formatted(
                    group.label(),
                    mesh.name(),
                    facet < 0 ? "bounds no cell" : "runs inside the domain",
                    Mesh.describe(Mesh.centre(mesh.nodes(), piece)),
                    KEYWORDS.get(group.dimension())));
      }
      facets.set(facet);
    }
    return facets;
  }

  private BadInputException unknown(boolean boundary, String name) {
    return new BadInputException(
        "%s has no %s '%s'. Its sides: %s. Its regions: %s. Choose from these, or add a Physical %s."
            .formatted(
                mesh.name(),
                word(boundary),
                name,
                listed(mesh.dimension() - 1),
                listed(mesh.dimension()),
                KEYWORDS.get(mesh.dimension() - (boundary ? 1 : 0))));
  }

  private String listed(int dimension) {
    List<Group> groups = ofDimension(dimension);
    String more =
        groups.size() > MOST_LISTED ? " and %s more".formatted(groups.size() - MOST_LISTED) : "";
    return groups.isEmpty()
        ? "none"
        : groups.stream()
            .limit(MOST_LISTED)
            .map(
                group ->
                    group.label() + (group.name().isEmpty() ? "" : " (" + group.number() + ")"))
            .collect(Collectors.joining(", ", "", more));
  }

  private List<Group> ofDimension(int dimension) {
    return mesh.groups().stream().filter(group -> group.dimension() == dimension).toList();
  }

  private static String word(boolean boundary) {
    return boundary ? "side" : "region";
  }
}

package dev.riesz.api.internal.form;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.mesh.CellKind;
import dev.riesz.api.spline.Region;
import dev.riesz.api.spline.Site;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A region as a set of numbers. Face k of cell c has the number {@code c * FACES + k}. */
public final class Part implements Region {
  private static final int FACES = CellKind.MOST_FACETS;

  /** A name that grows past this no longer helps in a message. */
  private static final int LONGEST_NAME = 80;

  private final boolean boundary;
  private final BitSet members;
  private final String name;

  /** Takes over the set. */
  public Part(boolean boundary, BitSet members, String name) {
    this.boundary = boundary;
    this.members = members;
    this.name = name;
  }

  public static Part of(Region region) {
    if (region instanceof Part part) {
      return part;
    }
    throw new BadInputException("A region was not made by the toolkit. Ask the weak form for it.");
  }

  /** Refuses a region that is made of cells. */
  public static Part faces(Region region) {
    if (!region.isBoundary()) {
      throw new BadInputException(
          "A boundary condition is given on %s, which is made of cells. Give it a side."
              .formatted(region));
    }
    return of(region);
  }

  /** The members from one number up to, and without, another. */
  public static Part range(boolean boundary, int from, int to, String name) {
    BitSet members = new BitSet();
    members.set(from, to);
    return new Part(boundary, members, name);
  }

  public static Part none(boolean boundary) {
    return new Part(boundary, new BitSet(), "nothing");
  }

  /** The cells or faces, ascending. */
  public IntStream members() {
    return members.stream();
  }

  public boolean contains(int member) {
    return members.get(member);
  }

  @Override
  public boolean contains(Site p) {
    if (!(p instanceof Place place)) {
      throw new BadInputException("A site was not made by the toolkit. Pass on the form's own.");
    }
    return place.onFace() == boundary
        ? contains(place.member())
        : !boundary && contains(place.member() / FACES);
  }

  public int size() {
    return members.cardinality();
  }

  @Override
  public boolean isBoundary() {
    return boundary;
  }

  @Override
  public boolean isEmpty() {
    return members.isEmpty();
  }

  @Override
  public Part plus(Region region) {
    Part other = of(region);
    if (other.boundary != boundary) {
      throw mixed(other);
    } else if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    BitSet union = (BitSet) members.clone();
    union.or(other.members);
    return changed(union, " and ", other);
  }

  @Override
  public Part within(Region region) {
    return filtered(of(region), true);
  }

  @Override
  public Part minus(Region region) {
    return filtered(of(region), false);
  }

  private Part filtered(Part other, boolean inside) {
    if (other.boundary && !boundary) {
      throw mixed(other);
    }
    int divisor = other.boundary == boundary ? 1 : FACES;
    BitSet kept = new BitSet();
    members().filter(member -> other.contains(member / divisor) == inside).forEach(kept::set);
    return changed(kept, inside ? " within " : " without ", other);
  }

  private Part changed(BitSet result, String word, Part other) {
    if (result.equals(members)) {
      return this;
    }
    String joined = name + word + other.name;
    String brief = boundary ? "part of the boundary" : "part of the domain";
    return new Part(boundary, result, joined.length() > LONGEST_NAME ? brief : joined);
  }

  public BadInputException notTabulatedAt(Site p) {
    return new BadInputException(
        "Data that was tabulated on %s is used at %s. Tabulate it on the region of its form."
            .formatted(this, p));
  }

  private BadInputException mixed(Part other) {
    return new BadInputException(
        "Of %s and %s, one is made of cells and one of faces. Combine regions of one kind."
            .formatted(this, other));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Part that && boundary == that.boundary && members.equals(that.members);
  }

  @Override
  public int hashCode() {
    return 2 * members.hashCode() + (boundary ? 1 : 0);
  }

  @Override
  public String toString() {
    return name;
  }
}

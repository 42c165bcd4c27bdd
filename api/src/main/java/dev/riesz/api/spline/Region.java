package dev.riesz.api.spline;

/**
 * Some of a domain's cells, or some of the faces of its boundary. Get one from a {@link WeakForm}.
 * A box is a single cell with a face for each {@link Side}. Regions with the same members are
 * equal, and {@code toString()} names one for messages. The toolkit implements it.
 */
public interface Region {
  /** Whether this is made of faces, not of cells. */
  boolean isBoundary();

  /** Whether it has no members. */
  boolean isEmpty();

  /** Whether a site lies in one of these cells, or on one of their faces, or on these faces. */
  boolean contains(Site p);

  /** The members of this and of another region of the same kind. */
  Region plus(Region other);

  /** The members that are also in another region. A face is in the cell that it bounds. */
  Region within(Region other);

  /** The members that are not {@link #within} another region. */
  Region minus(Region other);
}

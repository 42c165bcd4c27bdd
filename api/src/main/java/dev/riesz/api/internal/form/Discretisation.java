package dev.riesz.api.internal.form;

import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.TensorAxis;
import dev.riesz.api.spline.Nodes;
import dev.riesz.api.spline.Site;
import dev.riesz.api.spline.Sites;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A domain that is cut into elements, with one quadrature for all its forms: tensor splines on a
 * box, or finite elements on a mesh. This and {@link Space} are all that the rest of the toolkit
 * knows of either. Any thread may call it.
 */
public interface Discretisation {
  Domain domain();

  /** For each axis, the ends of the elements if they are a tensor grid. */
  Optional<double[][]> breakpoints();

  /** The nodes, if there is a mesh file. */
  Optional<Nodes> nodes();

  /** The whole boundary, or all cells. */
  Part whole(boolean boundary);

  /** The side or the region of this name, which is refused if there is none. */
  Part named(boolean boundary, String name);

  /** A face, as a message names it. */
  String describe(int face);

  /** Refuses a position that lies outside. */
  void check(double[] position);

  /** The quadrature points of a part. */
  Sites sites(Part part);

  /**
   * Writes a field's values at the {@link #sites} of a part, corrected where it is narrow.
   *
   * @return the share of ∫|f| that plain samples would miss or misplace
   */
  double tabulate(Part part, Field f, NarrowData narrow, double[] values);

  /** Fixed sites, spread evenly over the elements. */
  List<Site> spreadInside(int count, int trialDegree);

  /** A few fixed sites that together stand for the boundary. */
  List<Place.Sample> spreadOverBoundary(int trialDegree);

  /**
   * A space of scalar functions, without those that are not zero on some faces.
   *
   * @param trialDegree sets the boundary penalty in the forms that this space tests
   */
  Space space(Smoothness smoothness, int trialDegree, Part fixed);

  /** Makes later spaces no more than continuous across element edges on which a field jumps. */
  default void allowKinks(Field material) {}

  /** The directions of a component's spaces, if they are tensor products. */
  List<TensorAxis> axes(Component component, Part fixed);

  /** Refuses spaces that cannot work, or on which so many matrices and loads would not fit. */
  void check(Component component, double matrices, int loads);

  /** The ways to refine, for a squared error on each element. */
  Refiner refiner(double[] squares);

  /** Adds what a user should know about the elements. */
  default void remark(Problem.Builder problem) {}

  /** For each axis, the ends of a box around a part. */
  default double[][] extent(Part part) {
    Domain domain = domain();
    double[][] ends = new double[domain.dimension()][];
    Arrays.setAll(ends, d -> new double[] {domain.lower(d), domain.upper(d)});
    return ends;
  }

  /** The length of the domain along each axis. */
  default double[] extents() {
    Domain domain = domain();
    double[] extents = new double[domain.dimension()];
    Arrays.setAll(extents, d -> domain.upper(d) - domain.lower(d));
    return extents;
  }
}

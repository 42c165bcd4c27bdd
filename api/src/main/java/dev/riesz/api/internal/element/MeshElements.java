package dev.riesz.api.internal.element;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.form.Component;
import dev.riesz.api.internal.form.Discretisation;
import dev.riesz.api.internal.form.Footprint;
import dev.riesz.api.internal.form.Part;
import dev.riesz.api.internal.form.Place;
import dev.riesz.api.internal.form.Refiner;
import dev.riesz.api.internal.form.Smoothness;
import dev.riesz.api.internal.form.Space;
import dev.riesz.api.internal.mesh.Bisection;
import dev.riesz.api.internal.mesh.CellKind;
import dev.riesz.api.internal.mesh.Facets;
import dev.riesz.api.internal.mesh.Lattice;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.TensorAxis;
import dev.riesz.api.spline.Nodes;
import dev.riesz.api.spline.Site;
import dev.riesz.api.spline.Sites;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The discretisation of a Gmsh mesh by continuous Bernstein elements. */
public final class MeshElements implements Discretisation {
  /** Past this degree, interpolation at evenly spaced points loses too many digits. */
  private static final int MOST_DEGREE = 8;

  private static final int BOUNDARY_SITES = 128;

  /** How often a marked cell is bisected. Twice halves a triangle's width. */
  private static final int CUTS = 2;

  /** Neighbouring cells share about this much of the entries that each couples. */
  private static final double SHARED = 0.3;

  private final MeshSource source;
  private final Mesh mesh;
  private final Domain domain;
  private final Rules rules;
  private final Part cells;
  private final Part boundary;
  private final Map<Integer, Numbering> numberings = new ConcurrentHashMap<>();
  private final Map<Part, Sites> sites = new ConcurrentHashMap<>();

  /** Refuses components whose spaces cannot work. One quadrature serves them all. */
  public MeshElements(MeshSource source, List<Component> components) {
    this.source = source;
    mesh = source.mesh();
    domain = new MeshDomain(mesh);
    int trialDegree = components.stream().mapToInt(c -> c.trial().degree()).max().orElseThrow();
    rules = Rules.forDegrees(mesh, trialDegree, Component.mostDegree(components));
    cells = cellsOf(mesh);
    boundary = new Part(true, mesh.facets().boundary(), "the boundary");
    components.forEach(component -> check(component, 1, 1));
  }

  static Part cellsOf(Mesh mesh) {
    return Part.range(false, 0, mesh.cells().size(), "the domain");
  }

  @Override
  public Domain domain() {
    return domain;
  }

  @Override
  public Optional<double[][]> breakpoints() {
    return Optional.empty();
  }

  @Override
  public Optional<Nodes> nodes() {
    return Optional.of(source.nodes());
  }

  @Override
  public Part whole(boolean faces) {
    return faces ? boundary : cells;
  }

  @Override
  public Part named(boolean faces, String name) {
    return new MeshGroups(mesh).find(faces, name);
  }

  @Override
  public String describe(int face) {
    int[] vertices = mesh.cell(Facets.cell(face)).facet(Facets.side(face));
    return "the boundary near " + Mesh.describe(Mesh.centre(mesh.nodes(), vertices));
  }

  @Override
  public double[][] extent(Part part) {
    int[] nodes =
        part.members()
            .mapToObj(
                member ->
                    part.isBoundary()
                        ? mesh.cell(Facets.cell(member)).facet(Facets.side(member))
                        : mesh.cell(member).nodes())
            .flatMapToInt(Arrays::stream)
            .toArray();
    // A curved face may bulge beyond its vertices.
    Sites bulges = sites(part.isBoundary() ? part : Part.none(true));
    double[][] ends = new double[mesh.dimension()][];
    for (int d = 0; d < ends.length; d++) {
      int axis = d;
      DoubleSummaryStatistics reach =
          DoubleStream.concat(
                  Arrays.stream(nodes).mapToDouble(node -> mesh.nodes().get(node, axis)),
                  IntStream.range(0, bulges.size()).mapToDouble(i -> bulges.coordinate(i, axis)))
              .summaryStatistics();
      ends[d] = new double[] {reach.getMin(), reach.getMax()};
    }
    return ends;
  }

  @Override
  public void check(double[] position) {
    CellField.locate(mesh, position);
  }

  @Override
  public Sites sites(Part part) {
    return sites.computeIfAbsent(part, key -> new MeshSites(rules, key));
  }

  @Override
  public double tabulate(Part part, Field f, NarrowData narrow, double[] values) {
    Strip strip = new Strip(rules, 1, part);
    System.arraycopy(strip.sample(f), 0, values, 0, values.length);
    return strip.correct(f, values, narrow);
  }

  @Override
  public List<Site> spreadInside(int count, int trialDegree) {
    return spread(cells, count, trialDegree).stream().map(Place.Sample::site).toList();
  }

  @Override
  public List<Place.Sample> spreadOverBoundary(int trialDegree) {
    return spread(boundary, BOUNDARY_SITES * (mesh.dimension() - 1), trialDegree);
  }

  /** The middles of some members, taken at even steps. */
  private List<Place.Sample> spread(Part part, int most, int trialDegree) {
    int[] members = part.members().toArray();
    int count = Math.min(most, members.length);
    double step = (double) members.length / count;
    MeshSite site = new MeshSite(Rules.of(mesh, 1), trialDegree);
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              site.moveTo(part.isBoundary(), members[(int) ((i + 0.5) * step)]);
              site.at(0);
              return new Place.Sample(site.fixed(), step * site.weight());
            })
        .toList();
  }

  @Override
  public Space space(Smoothness smoothness, int trialDegree, Part fixed) {
    Numbering numbering =
        numberings.computeIfAbsent(smoothness.degree(), p -> Numbering.of(mesh, p));
    return new MeshSpace(rules, numbering, trialDegree).without(fixed);
  }

  @Override
  public List<TensorAxis> axes(Component component, Part fixed) {
    return List.of();
  }

  @Override
  public void check(Component component, double matrices, int loads) {
    int trial = component.trial().degree();
    int test = component.test().degree();
    if (test < trial) {
      throw new BadInputException(
          "The test space is smaller than the trial space: degree %s against %s. Raise test.degree."
              .formatted(test, trial));
    } else if (test > MOST_DEGREE) {
      throw new BadInputException(
          "Degree %s is too high for a mesh file. Give a test.degree of at most %s, and a lower trial.degree."
              .formatted(test, MOST_DEGREE));
    }
    CellKind kind = mesh.cell(0).kind();
    double local = Lattice.of(kind, test).size();
    double rows = cells.size() * local * (1 - SHARED);
    double points = (double) cells.size() * rules.on(false, 0).size() * mesh.dimension();
    new Footprint(rows * local, rows * Lattice.of(kind, trial).size(), rows / 2, points)
        .check(domain.toString(), "a coarser mesh", matrices, loads);
  }

  @Override
  public Refiner refiner(double[] squares) {
    Bisection.check(mesh);
    int[] order = Refiner.descending(squares);
    return new Refiner(
        Refiner.bulk(squares, order),
        count -> {
          int[] cuts = new int[order.length];
          Arrays.stream(order, 0, count).forEach(cell -> cuts[cell] = CUTS);
          Mesh finer = Bisection.refine(mesh, cuts);
          return new Refiner.Finer(
              space -> Numbering.of(finer, space.degree()).size, () -> MeshSource.request(finer));
        });
  }

  @Override
  public void remark(Problem.Builder problem) {
    source.notes().forEach(problem::note);
    Optional<String> seam = new MeshGroups(mesh).openSeam();
    problem.warning(mu -> seam);
  }
}

package dev.riesz.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.Block;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.compression.Samples;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Load;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.api.solver.Outcome;
import dev.riesz.api.testing.AdmissibilitySurrogateContract;
import dev.riesz.api.testing.BlockCompressorContract;
import dev.riesz.api.testing.KrylovSolverContract;
import dev.riesz.api.testing.PluginContract;
import dev.riesz.api.testing.ProblemFamilyContract;
import dev.riesz.api.testing.SyntheticSamples;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;

/** Each contract passes a sound plugin, and names the fault of an unsound one. */
class ContractsCanFailTest {
  private static final String UNREGISTERED = "isFoundByServiceLoader";

  private final SyntheticSamples truth = SyntheticSamples.of(0);

  @Test
  void solverContract() {
    assertThat(failures(solver((request, x) -> new KrylovResult(Outcome.CONVERGED, 0, 0))))
        .containsExactlyInAnyOrder(
            UNREGISTERED,
            "solvesAndLeavesTheLoadAlone",
            "solvesAsUnsymmetricASystemAsItClaimsTo",
            "improvesAFirstGuess",
            "usesThePreconditioner",
            "measuresTheResidualRelativeToTheLoad",
            "answersAZeroLoadWithZero",
            "keepsAnExactFirstGuess",
            "survivesAKrylovSpaceThatClosesAtOnce",
            "stopsAtTheLimitAndReportsEachIteration",
            "letsTheListenerCancel",
            "reportsNaNAndLeavesTheAnswerFinite",
            "doesNotClaimToSolveASystemWithoutASolution");
    AtomicInteger calls = new AtomicInteger();
    assertThat(
            failures(
                solver(
                    (request, x) -> {
                      x[0] = calls.incrementAndGet();
                      return new KrylovResult(Outcome.BREAKDOWN, 0, 1);
                    })))
        .contains("servesSeveralThreads");
  }

  @Test
  void surrogateContract() {
    assertThat(
            failures(
                surrogate(
                    samples ->
                        mu ->
                            block ->
                                IntStream.range(0, 5)
                                    .mapToDouble(
                                        i ->
                                            ((SyntheticSamples) samples)
                                                .singularValue(block.id(), i, mu))
                                    .toArray())))
        .containsExactly(UNREGISTERED);
    assertThat(failures(surrogate(samples -> mu -> block -> new double[5])))
        .containsExactlyInAnyOrder(UNREGISTERED, "decidesClearCasesAtUnseenPoints");
    Random random = new Random(1);
    assertThat(failures(surrogate(samples -> mu -> block -> random.doubles(5).toArray())))
        .contains(
            "givesDescendingValuesInsideAndOutsideTheRange",
            "worksWithAnyNumberOfParameters",
            "fitsTheSameTwiceAndRestoresWhatItSaved",
            "servesSeveralThreads");
  }

  @Test
  void compressorContract() {
    assertThat(failures(compressor(block -> CommonOps_DDRM.identity(block.columns()))))
        .containsExactly(UNREGISTERED);
    assertThat(failures(compressor(block -> new DMatrixRMaj(block.columns(), block.columns()))))
        .containsExactlyInAnyOrder(UNREGISTERED, "approximatesAdmissibleBlocksAtUnseenPoints");
    assertThat(failures(compressor(block -> new DMatrixRMaj(1, block.columns()))))
        .contains("copesWithAWrongRankAndWithPointsOutsideTheRange");
  }

  @Test
  void problemContract() {
    DMatrixSparseCSC identity = CommonOps_DSCC.identity(2);
    Load load = mu -> new double[2];
    double[] kept = new double[2];
    Random random = new Random(1);
    assertThat(failures(family("sound", identity, load))).containsExactly(UNREGISTERED);
    assertThat(failures(family("Bad Name", identity, load))).contains("hasANameThatUsersCanType");
    assertThat(failures(family("a", CommonOps_DSCC.diag(1, -1), load)))
        .contains("hasASymmetricPositiveDefiniteGramMatrix");
    assertThat(failures(family("a", CommonOps_DSCC.identity(3), mu -> new double[3])))
        .contains("hasSizesThatAgree", "isSquareForGalerkinOrRefusesIt");
    assertThat(failures(family("a", identity, mu -> new double[] {0, 1 / mu.get("k")})))
        .contains("isFiniteAcrossItsRange");
    assertThat(failures(family("a", identity, mu -> kept)))
        .contains("givesANewLoadEachTimeThatMatchesItsTerms");
    assertThat(failures(family("a", identity, mu -> random.doubles(2).toArray())))
        .contains("buildsTheSameProblemTwice", "servesSeveralThreads");
  }

  @Test
  void syntheticBlocksHaveTheSingularValuesThatTheyClaim() {
    Parameters mu = truth.unseenPoints(1).get(0);
    double[] computed = SingularOps_DDRM.singularValues(truth.core(5, mu).orElseThrow());
    for (int i = 0; i < computed.length; i++) {
      assertThat(computed[i]).isCloseTo(truth.singularValue(5, i, mu), within(1e-14));
    }
  }

  private static List<String> failures(PluginContract<?> contract) {
    return Stream.of(contract.getClass().getMethods())
        .filter(test -> test.isAnnotationPresent(Test.class))
        .filter(
            test ->
                catchThrowable(() -> test.invoke(contract)) instanceof InvocationTargetException e
                    && e.getCause() instanceof AssertionError)
        .map(test -> test.getName())
        .toList();
  }

  private static KrylovSolverContract solver(
      BiFunction<KrylovRequest, double[], KrylovResult> method) {
    KrylovSolver solver =
        new KrylovSolver() {
          @Override
          public String name() {
            return "sample";
          }

          @Override
          public KrylovResult solve(KrylovRequest request, double[] x) {
            return method.apply(request, x);
          }
        };
    return new KrylovSolverContract() {
      @Override
      protected KrylovSolver plugin() {
        return solver;
      }
    };
  }

  private static AdmissibilitySurrogateContract surrogate(
      Function<Samples, AdmissibilitySurrogate.Predictor> fit) {
    AdmissibilitySurrogate surrogate =
        new AdmissibilitySurrogate() {
          @Override
          public String name() {
            return "sample";
          }

          @Override
          public Predictor fit(Samples samples, Settings settings, Work work) {
            return fit.apply(samples);
          }
        };
    return new AdmissibilitySurrogateContract() {
      @Override
      protected AdmissibilitySurrogate plugin() {
        return surrogate;
      }
    };
  }

  private static BlockCompressorContract compressor(Function<Block, DMatrixRMaj> right) {
    BlockCompressor compressor =
        new BlockCompressor() {
          @Override
          public String name() {
            return "sample";
          }

          @Override
          public Factoriser fit(Samples samples, Settings settings, Work work) {
            return (block, rank, mu) -> new Factors(block.core().orElseThrow(), right.apply(block));
          }
        };
    return new BlockCompressorContract() {
      @Override
      protected BlockCompressor plugin() {
        return compressor;
      }
    };
  }

  private static ProblemFamilyContract family(String name, DMatrixSparseCSC gram, Load load) {
    ProblemFamily family =
        new ProblemFamily() {
          @Override
          public String name() {
            return name;
          }

          @Override
          public List<Parameter> parameters() {
            return List.of(Parameter.linear("k", 0, 1));
          }

          @Override
          public Problem build(ProblemRequest request) {
            return Problem.builder(
                    gram, AffineSum.of(Coefficient.ONE, CommonOps_DSCC.identity(2)), load)
                .build();
          }
        };
    return new ProblemFamilyContract() {
      @Override
      protected ProblemFamily plugin() {
        return family;
      }
    };
  }
}

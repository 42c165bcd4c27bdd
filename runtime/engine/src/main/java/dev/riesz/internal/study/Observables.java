package dev.riesz.internal.study;

import dev.riesz.Model;
import dev.riesz.Probe;
import dev.riesz.internal.EngineModel;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * What a study solves for and records at each point, beside the problem's quantities.
 *
 * @param probes what to read from each solution
 * @param loads loads in place of the problem's own, a row for each; or none
 * @param fields whether to gather the fields' statistics
 * @param errorL2 whether to measure the error against the exact solution
 */
public record Observables(
    List<Probe> probes, List<double[]> loads, boolean fields, boolean errorL2) {

  /** The number of rows that each point gives. */
  int rowsPerPoint() {
    return Math.max(1, loads.size());
  }

  Observables withFields(boolean wanted) {
    return new Observables(probes, loads, wanted, errorL2);
  }

  /** With a probe for each number that is read. It refuses those that the model cannot serve. */
  Observables checkedBy(Model model) {
    List<Probe> scalars = probes.stream().flatMap(probe -> model.check(probe).stream()).toList();
    loads.forEach(load -> EngineModel.checkLoad(load, model.testSize()));
    return new Observables(scalars, List.copyOf(loads), fields, errorL2);
  }

  /** The form that is sent to executors. */
  byte[] toBytes() {
    return Wire.bytes(
        out ->
            out.putList(
                    probes,
                    probe -> out.putText(probe.field().orElse("")).putDoubles(probe.position()))
                .putList(loads, out::putDoubles)
                .putFlag(fields)
                .putFlag(errorL2));
  }

  /** The inverse of {@link #toBytes}. */
  static Observables fromBytes(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    return new Observables(
        Wire.readList(in, Observables::readProbe),
        Wire.readList(in, Wire::readDoubles),
        in.get() != 0,
        in.get() != 0);
  }

  private static Probe readProbe(ByteBuffer in) {
    String field = Wire.readText(in);
    double[] position = Wire.readDoubles(in);
    return field.isEmpty() ? Probe.at(position) : Probe.of(field, position);
  }
}

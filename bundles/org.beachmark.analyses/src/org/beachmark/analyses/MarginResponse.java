package org.beachmark.analyses;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.beachmark.api.Accuracy;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.Notes;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.reliability.Response;
import org.beachmark.api.verify.Claim;

/** The margin of an assessment; a sample that is out of bounds fails at once. */
record MarginResponse<A extends Assessment>(
    SampleLog log,
    Subject<A> subject,
    Clock clock,
    UnaryOperator<Trial> conditions,
    Optional<Witnesses> witnesses)
    implements Response {
  private static final Judged OUT_OF_BOUNDS = new Judged(Double.NEGATIVE_INFINITY, 0);

  /** A sample's own margin, and what takes it to the clock's cycles. */
  private record Judged(double margin, double shift) {}

  Claim.Member asMember(double offset, int[] coordinates) {
    return new Claim.Member(
        subject,
        conditions.apply(Trial.of(Accuracy.FINE, Notes.NONE)),
        clock.commonRate(),
        offset,
        coordinates);
  }

  @Override
  public int dimension() {
    return subject.dimension();
  }

  @Override
  public ToDoubleFunction<double[]> evaluator(Accuracy accuracy) {
    SampleLog.Bench<A> bench = log.bench(subject);
    Trial trial = conditions.apply(Trial.of(accuracy, bench));
    Function<A, Double> margin = sample -> sample.margin(trial) + shift(sample);
    return u -> checked(bench.judge(u, margin, Double.NEGATIVE_INFINITY), u);
  }

  @Override
  public Function<double[][], double[]> batchEvaluator(Accuracy accuracy) {
    Rack<A> rack = new Rack<>(log, subject, notes -> conditions.apply(Trial.of(accuracy, notes)));
    return points -> {
      List<Judged> judged = rack.judge(points, this::margins, OUT_OF_BOUNDS);
      double[] margins = new double[points.length];
      for (int i = 0; i < margins.length; i++) {
        Judged one = judged.get(i);
        margins[i] = checked(one.margin + one.shift, points[i]);
        if (witnesses.isPresent() && accuracy == Accuracy.SAMPLING && one != OUT_OF_BOUNDS) {
          witnesses.get().offer(points[i], one.margin);
        }
      }
      return margins;
    };
  }

  private IntFunction<Judged> margins(List<A> samples, List<Trial> trials) {
    double[] margins = samples.get(0).margins(samples, trials);
    return i -> new Judged(margins[i], shift(samples.get(i)));
  }

  private double shift(A sample) {
    return clock.inYears() ? Math.log(clock.pace(sample)) : 0;
  }

  private double checked(double margin, double[] u) {
    if (Double.isNaN(margin)) {
      double[] x = new double[subject.variables().size()];
      subject.transform(u, x);
      throw new CalculationFailure(
          "'"
              + subject.name()
              + "' gave a result that is not a number, for "
              + subject.variables()
              + " = "
              + Arrays.toString(x));
    }
    return margin;
  }
}

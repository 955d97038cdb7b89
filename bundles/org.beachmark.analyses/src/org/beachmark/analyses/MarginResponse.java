package org.beachmark.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.beachmark.api.Accuracy;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.reliability.Response;

/** The margin of an assessment; a sample that is out of bounds fails at once. */
record MarginResponse<A extends Assessment>(
    SampleLog log, Subject<A> subject, Clock clock, UnaryOperator<Trial> conditions)
    implements Response {
  @Override
  public int dimension() {
    return subject.dimension();
  }

  @Override
  public ToDoubleFunction<double[]> evaluator(Accuracy accuracy) {
    SampleLog.Bench<A> bench = log.bench(subject);
    Trial trial = conditions.apply(Trial.of(accuracy, bench));
    Function<A, Double> margin = sample -> sample.margin(trial) + shift(sample);
    return u -> {
      double value = bench.judge(u, margin, Double.NEGATIVE_INFINITY);
      if (Double.isNaN(value)) {
        throw new CalculationFailure(
            "'" + subject.name() + "' gave a result that is not a number, for " + bench.values());
      }
      return value;
    };
  }

  @Override
  public Function<double[][], double[]> batchEvaluator(Accuracy accuracy) {
    Function<double[][], double[]> oneByOne = Response.super.batchEvaluator(accuracy);
    List<SampleLog.Bench<A>> benches = new ArrayList<>();
    List<Trial> trials = new ArrayList<>();
    return points -> {
      while (benches.size() < points.length) {
        SampleLog.Bench<A> bench = log.bench(subject);
        benches.add(bench);
        trials.add(conditions.apply(Trial.of(accuracy, bench)));
      }
      // A batch with a fault is repeated one by one, which tells whose fault it is.
      return together(points, benches, trials.subList(0, points.length))
          .orElseGet(() -> oneByOne.apply(points));
    };
  }

  private Optional<double[]> together(
      double[][] points, List<SampleLog.Bench<A>> benches, List<Trial> trials) {
    try {
      List<A> samples = new ArrayList<>(points.length);
      for (int i = 0; i < points.length; i++) {
        samples.add(benches.get(i).build(points[i]));
      }
      double[] margins = samples.get(0).margins(samples, trials);
      for (int i = 0; i < points.length; i++) {
        margins[i] += shift(samples.get(i));
        if (Double.isNaN(margins[i])) {
          return Optional.empty();
        }
      }
      benches.subList(0, points.length).forEach(SampleLog.Bench::count);
      return Optional.of(margins);
    } catch (InvalidInput outOfBounds) {
      return Optional.empty();
    }
  }

  private double shift(A sample) {
    return clock.inYears() ? Math.log(clock.pace(sample)) : 0;
  }
}

package org.beachmark.analyses;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beachmark.api.Accuracy;
import org.beachmark.api.reliability.Response;

/** Puts responses together. */
final class Responses {
  /** A response from its parts. */
  record Made(int dimension, Function<Accuracy, ToDoubleFunction<double[]>> evaluators)
      implements Response {
    @Override
    public ToDoubleFunction<double[]> evaluator(Accuracy accuracy) {
      return evaluators.apply(accuracy);
    }
  }

  /**
   * The space of several members that share all standard normals but some, of which each member
   * after the first has its own, appended to the shared ones.
   */
  record Copies(int shared, List<Integer> own, int members) {
    int dimension() {
      return shared + own.size() * (members - 1);
    }

    /** Where a member's coordinate lies in the whole space. */
    int place(int member, int coordinate) {
      int rank = own.indexOf(coordinate);
      return member == 0 || rank < 0 ? coordinate : shared + own.size() * (member - 1) + rank;
    }

    double[] pick(int member, double[] whole) {
      double[] u = Arrays.copyOf(whole, shared);
      for (int coordinate : own) {
        u[coordinate] = whole[place(member, coordinate)];
      }
      return u;
    }

    double[] spread(int member, double[] u) {
      double[] whole = new double[dimension()];
      for (int i = 0; i < shared; i++) {
        whole[place(member, i)] = u[i];
      }
      return whole;
    }
  }

  private Responses() {}

  /** The least margin of the members, each over its own level: a series system that fails at 0. */
  static Response weakest(List<Response> members, List<Double> levels, Copies space) {
    return new Made(
        space.dimension(),
        accuracy -> {
          List<ToDoubleFunction<double[]>> margins =
              members.stream().map(member -> member.evaluator(accuracy)).toList();
          return whole ->
              IntStream.range(0, margins.size())
                  .mapToDouble(
                      i -> margins.get(i).applyAsDouble(space.pick(i, whole)) - levels.get(i))
                  .min()
                  .orElseThrow();
        });
  }
}

package org.beachmark.growth;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.TipField;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.math.Roots;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Grows a crack to failure or rest.
 *
 * <p>The independent variable is s = ln a + ln c, which advances whichever tip moves. That leaves
 * one differential equation, for the share of s that goes into ln a, and one quadrature, for the
 * cycles. Commons Math's integrators were not used: a life takes some thirty evaluations, fewer
 * than their set-up costs, and they cannot step across a jump in the rate. {@link Lockstep} calls
 * the phases of a step.
 */
final class Integrator {
  private static final double LARGEST_SIZE = 1e7;
  private static final double FOREVER = 1e30;
  private static final int MOST_STEPS = 200_000;

  /** After so many shortest steps a tip is sliding along its threshold, and longer ones will do. */
  private static final int SLIDING_STEPS = 40;

  private final Scheme scheme;
  private final TipField intensity;
  private final GrowthRates rates;
  private final Ending ending;
  private final boolean twoTips;
  private final double xEnd;
  private final double yEnd;
  private final Crack inside;
  private final double[] shares;
  private final double[] paces;
  private final @Nullable Consumer<Step> recorder;
  private double x;
  private double y;
  private double age;
  private double dx;
  private double dAge;
  private double shortest;
  private double length;
  private int steps;
  private int forced;
  private @Nullable End end;

  private final Stage stage = new Stage();

  /** Whether the crack rests at a stage of this step. */
  private boolean stalled;

  private boolean shortened;

  /**
   * What ends the growth.
   *
   * @param limit the size at which the body ends or a criterion is met
   * @param margin that of the criteria that are more than a size; null if there are none
   */
  record Ending(Crack limit, @Nullable Margin margin) {}

  /** Positive while a crack of that age is tolerable. */
  interface Margin {
    double of(Crack crack, double age);
  }

  /**
   * How it ended.
   *
   * @param life infinite if the crack rests
   * @param age the cycles until it failed or came to rest
   * @param atLimit whether it ended at the size limit
   */
  record End(Crack crack, double life, double age, boolean atLimit) {}

  Integrator(
      Scheme scheme,
      TipField intensity,
      GrowthRates rates,
      Crack start,
      Ending ending,
      @Nullable Consumer<Step> recorder) {
    this.scheme = scheme;
    this.intensity = intensity;
    this.rates = rates;
    this.ending = ending;
    this.recorder = recorder;
    twoTips = start.halfLength() > 0;
    x = Math.log(start.depth());
    y = twoTips ? Math.log(start.halfLength()) : 0;
    xEnd = Math.log(Math.min(LARGEST_SIZE, ending.limit.depth()));
    yEnd = Math.log(Math.min(LARGEST_SIZE, ending.limit.halfLength()));
    // Solutions are singular where the body ends.
    inside = new Crack(ending.limit.depth() * (1 - 1e-12), ending.limit.halfLength() * (1 - 1e-12));
    shares = new double[scheme.error().length];
    paces = new double[shares.length];
    shortest = scheme.shortestStep();
  }

  /** How it ended, once {@link Lockstep} has run it. */
  End end() {
    End found = end;
    if (found == null) {
      throw new IllegalStateException("the crack has not been grown");
    }
    return found;
  }

  /** Aims at the initial crack; false if that has failed already. */
  boolean start() {
    Margin margin = ending.margin;
    if (x >= xEnd || y >= yEnd || margin != null && margin.of(crack(x, y), 0) <= 0) {
      end =
          new End(new Crack(Math.exp(x), twoTips ? Math.exp(y) : 0), 0, 0, x >= xEnd || y >= yEnd);
      return false;
    }
    aimAt(x, y);
    return true;
  }

  /** Takes note of the initial crack's rates. */
  void begin() {
    length = scheme.firstStep();
    if (stalled) {
      end = rest();
    }
  }

  /** Chooses the next step's length; false if the growth has ended. */
  boolean plan() {
    if (end != null) {
      return false;
    }
    if (++steps > MOST_STEPS) {
      throw new CalculationFailure(
          "the crack's growth did not converge in "
              + MOST_STEPS
              + " steps, at "
              + crack(x, y)
              + "; check that the law and the geometry vary smoothly");
    }
    double distance = Math.min(toGo(xEnd - x, shares[0]), toGo(yEnd - y, 1 - shares[0]));
    if (distance <= scheme.landing()) {
      end = land(Math.max(distance, -length));
      return false;
    }
    length = Math.min(Math.min(Math.max(length, shortest), scheme.longestStep()), distance);
    stalled = false;
    return true;
  }

  /** Finds the crack of the stage with these weights. */
  void aim(double[] weights) {
    double share = 0;
    double part = 0;
    for (int i = 0; i < weights.length; i++) {
      share += weights[i] * shares[i];
      part += weights[i];
    }
    // Negative weights could make a tip retreat across a jump.
    dx = length * (share < 0 ? 0 : share > part ? part : share);
    aimAt(x + dx, y + part * length - dx);
  }

  void findIntensity() {
    if (!stalled) {
      Tips k = intensity.at(stage.crack());
      stage.deepIntensity = k.deep();
      stage.surfaceIntensity = k.surface();
    }
  }

  void findRates() {
    if (!stalled) {
      rates.find(stage);
    }
  }

  /** Keeps the rates as those of the stage with this number. */
  void keep(int number) {
    double across = twoTips ? stage.halfLength : 1;
    double deep = stage.deepRate * across;
    double both = deep + (twoTips ? stage.surfaceRate * stage.depth : 0);
    // Slower than this, the cycles would overflow.
    stalled |= both < 1e-280;
    if (!stalled) {
      shares[number] = deep / both;
      paces[number] = stage.depth * across / both;
    }
  }

  /** Accepts the step, or shortens it, or ends the growth within it. */
  void conclude() {
    if (stalled) {
      end = length <= shortest ? rest() : null;
      length /= 3;
      return;
    }
    double error = errorRatio();
    double beyond = Math.max(x + dx - xEnd, y + length - dx - yEnd);
    Margin margin = ending.margin;
    if (length > shortest && (error > 1 || beyond > scheme.landing())) {
      length =
          Math.min(
              length * scheme.stepFactor(Math.max(1, error)),
              Math.max(length / 5, length - beyond));
      shortened = true;
    } else if (twoTips && restsBeforeWaking()) {
      end = rest();
    } else if (margin != null && margin.of(crack(x + dx, y + length - dx), age + dAge) <= 0) {
      end = locate(margin);
    } else {
      advance();
      shares[0] = shares[shares.length - 1];
      paces[0] = paces[paces.length - 1];
      if (error > 1 && ++forced % SLIDING_STEPS == 0) {
        shortest = Math.max(shortest, Math.min(2e-3, 4 * shortest));
      }
      // The corner that spoilt the last step may still lie ahead.
      length *= shortened ? Math.min(1, scheme.stepFactor(error)) : scheme.stepFactor(error);
      shortened = false;
    }
  }

  /**
   * Whether the moving tip stops before the resting one wakes, in a gap that the stages have leapt.
   * Until then the path is straight, so bisection needs no integration.
   */
  private boolean restsBeforeWaking() {
    double share = shares[0];
    int spare = shares.length - 2;
    if (share != 0 && share != 1 || shares[spare + 1] == share) {
      return false;
    }
    double before = 0;
    double after = length;
    while (after - before > shortest / 16) {
      double middle = (before + after) / 2;
      aimAt(x + share * middle, y + (1 - share) * middle);
      findIntensity();
      findRates();
      keep(spare);
      if (stalled) {
        return true;
      } else if (shares[spare] == share) {
        before = middle;
      } else if (shares[spare] == 1 - share) {
        after = middle;
      } else {
        break;
      }
    }
    return false;
  }

  /** Sums the step's cycles, and returns its error in tolerances. */
  private double errorRatio() {
    double[] solution = scheme.stages()[scheme.stages().length - 1];
    double pace = 0;
    for (int i = 0; i < solution.length; i++) {
      pace += solution[i] * paces[i];
    }
    dAge = pace < 0 ? 0 : length * pace;
    double[] weights = scheme.error();
    double inShape = 0;
    double inAge = 0;
    for (int i = 0; i < weights.length; i++) {
      inShape += weights[i] * shares[i];
      inAge += weights[i] * paces[i];
    }
    double ahead = 2 * paces[weights.length - 1];
    double life = age + dAge + Math.min(ahead, 2 * paces[0]);
    // An error of shape matters only for the life that is left, unless the shape itself is wanted.
    double stake =
        scheme == Scheme.SAMPLING && recorder == null && ending.margin == null
            ? Math.min(1, ahead / life)
            : 1;
    return length
        * Math.max(Math.abs(inAge) / life, Math.abs(inShape) * stake)
        / scheme.tolerance();
  }

  private void advance() {
    Consumer<Step> listener = recorder;
    if (listener != null) {
      listener.accept(step());
    }
    x += dx;
    y += length - dx;
    age += dAge;
  }

  private Step step() {
    int last = shares.length - 1;
    return new Step(
        x,
        y,
        age,
        length,
        dx,
        dAge,
        new double[] {shares[0], shares[last]},
        new double[] {paces[0], paces[last]});
  }

  private End locate(Margin margin) {
    Step step = step();
    DoubleUnaryOperator along = t -> margin.of(crack(step.xAt(t), step.yAt(t)), step.ageAt(t));
    double part = Roots.crossing(along, 0, 1, 1e-8);
    if (part < 1e-2 && age < 1e-2 * dAge) {
      // A crack that barely grows meets its peak load in a sliver of the step.
      part =
          Math.exp(
              Roots.crossing(
                  log -> along.applyAsDouble(Math.exp(log)),
                  Math.log(Math.min(part / 2, 1e-3 / dAge)),
                  Math.log(part),
                  1e-8));
    }
    dx = step.xAt(part) - x;
    dAge = step.ageAt(part) - age;
    length *= part;
    advance();
    return new End(crack(x, y), age, age, false);
  }

  private End land(double distance) {
    double depth = Math.exp(x + distance * shares[0]);
    double halfLength = twoTips ? Math.exp(y + distance * (1 - shares[0])) : 0;
    if (Math.max(depth, halfLength) > 0.99 * LARGEST_SIZE) {
      throw new CalculationFailure(
          "the crack grew to 10 km and no criterion ended it; add a 'crack-size' criterion");
    }
    double life = Math.max(0, age + distance * paces[0]);
    return new End(
        new Crack(snap(depth, ending.limit.depth()), snap(halfLength, ending.limit.halfLength())),
        life,
        life,
        true);
  }

  /** A resting crack can still meet a peak load that breaks it. */
  private End rest() {
    Crack crack = crack(x, y);
    Margin margin = ending.margin;
    if (margin == null || margin.of(crack, FOREVER) > 0) {
      return new End(crack, Double.POSITIVE_INFINITY, age, false);
    }
    double life =
        Math.exp(
            Roots.crossing(
                log -> margin.of(crack, Math.exp(log)),
                Math.log(Math.max(1, age)),
                Math.log(FOREVER),
                1e-8));
    return new End(crack, life, life, false);
  }

  private Crack crack(double atX, double atY) {
    aimAt(atX, atY);
    return stage.crack();
  }

  private void aimAt(double atX, double atY) {
    double a = QuickExp.of(atX);
    double c = twoTips ? QuickExp.of(atY) : 0;
    stage.depth = a < inside.depth() ? a : inside.depth();
    stage.halfLength = c < inside.halfLength() ? c : inside.halfLength();
  }

  private static double toGo(double gap, double share) {
    return gap == 0 ? 0 : gap / share;
  }

  private static double snap(double size, double limit) {
    return size > limit * (1 - 1e-9) ? limit : size;
  }
}

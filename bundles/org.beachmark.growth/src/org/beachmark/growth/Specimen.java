package org.beachmark.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.api.Accuracy;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.FailureCriterion;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.math.Roots;
import org.eclipse.jdt.annotation.Nullable;

/** One sample's crack while it grows: its rates, and the ways in which its growth can end. */
final class Specimen {
  /** A crack that no criterion stops is stopped here, in mm. */
  static final double LARGEST_SIZE = 1e7;

  /** Solutions are singular where the body ends, so they are asked at this share of the limit. */
  static final double INSIDE = 1 - 1e-12;

  /** A crack rests if a c ds/dN is less, since its cycles would overflow. */
  static final double SLOWEST = 1e-280;

  private static final double FOREVER = 1e30;

  private final CrackGrowth model;
  private final Trial trial;
  private final LoadedBody body;
  private final Crack start;

  /** The size at which the body ends or a criterion is met. */
  private final Crack limit;

  /** The criteria that are more than a size. */
  private final List<FailureCriterion> criteria = new ArrayList<>();

  private final @Nullable Consumer<Step> recorder;
  private @Nullable GrowthRates rates;

  Specimen(CrackGrowth model, Trial trial, @Nullable Consumer<Step> recorder) {
    this.model = model;
    this.trial = trial;
    this.recorder = recorder;
    body = model.body(trial);
    start = model.geometry().initialCrack();
    Crack least = model.geometry().extent();

    for (FailureCriterion criterion : model.failure()) {
      Optional<Crack> size = criterion.sizeLimit();
      if (size.isPresent()) {
        least =
            new Crack(
                Math.min(least.depth(), size.get().depth()),
                Math.min(least.halfLength(), size.get().halfLength()));
      } else {
        criteria.add(criterion);
      }
    }
    limit = least;
  }

  CrackGrowth model() {
    return model;
  }

  Trial trial() {
    return trial;
  }

  LoadedBody body() {
    return body;
  }

  Crack start() {
    return start;
  }

  Crack limit() {
    return limit;
  }

  boolean hasTwoTips() {
    return start.halfLength() > 0;
  }

  /** Whether its steps matter, to a criterion or a recorder, and not only their sum. */
  boolean isWatched() {
    return recorder != null || !criteria.isEmpty();
  }

  /** Prepared when first needed: most samples that grow side by side never ask. */
  GrowthRates rates() {
    GrowthRates known = rates;
    if (known == null) {
      known = GrowthRates.of(body, model.geometry(), model.law(), model.spectrum(), trial);
      rates = known;
    }
    return known;
  }

  /**
   * The next depth at which the rates jump; infinite if there is none before the limit. The jumps
   * of K are small, and matter only to a converged life.
   */
  double jumpBeyond(double depth) {
    double next = least(model.law().jumpDepths(), depth);
    if (trial.accuracy() == Accuracy.FINE) {
      next = Math.min(next, least(body.unitIntensity().jumpDepths(), depth));
    }
    return next < Math.min(LARGEST_SIZE, INSIDE * INSIDE * limit.depth())
        ? next
        : Double.POSITIVE_INFINITY;
  }

  /** The end, if the initial crack has failed already. */
  @Nullable
  End failedAtOnce() {
    boolean atLimit =
        start.depth() >= Math.min(LARGEST_SIZE, limit.depth())
            || start.halfLength() >= Math.min(LARGEST_SIZE, limit.halfLength());
    return atLimit || margin(start, 0) <= 0 ? new End(start, 0, 0, atLimit) : null;
  }

  /** Takes a step that ends at that crack; the end, if a criterion is met within it. */
  @Nullable
  End take(Step step, Crack reached) {
    if (margin(reached, step.age() + step.dAge()) > 0) {
      record(step);
      return null;
    }
    DoubleUnaryOperator along = t -> margin(crack(step.xAt(t), step.yAt(t)), step.ageAt(t));
    // Just beyond a jump of K the crack may have failed already.
    double part = along.applyAsDouble(0) > 0 ? Roots.crossing(along, 0, 1, 1e-8) : 0;
    if (part > 0 && part < 1e-2 && step.age() < 1e-2 * step.dAge()) {
      // A crack that barely grows meets its peak load in a sliver of the step.
      part =
          Math.exp(
              Roots.crossing(
                  log -> along.applyAsDouble(Math.exp(log)),
                  Math.log(Math.min(part / 2, 1e-3 / step.dAge())),
                  Math.log(part),
                  1e-8));
    }
    record(step.upTo(part));
    double age = step.ageAt(part);
    return new End(crack(step.xAt(part), step.yAt(part)), age, age, false);
  }

  /** Goes straight to the size limit, which lies at that distance from the step's start. */
  End land(Step step, double distance) {
    double depth = Math.exp(step.x() + distance * step.share());
    double halfLength = hasTwoTips() ? Math.exp(step.y() + distance * (1 - step.share())) : 0;
    if (!(Math.max(depth, halfLength) <= 0.99 * LARGEST_SIZE)) {
      throw new CalculationFailure(
          "the crack grew to 10 km and no criterion ended it; add a 'crack-size' criterion");
    }
    double life = Math.max(0, step.age() + distance * step.pace());
    return new End(
        new Crack(snap(depth, limit.depth()), snap(halfLength, limit.halfLength())),
        life,
        life,
        true);
  }

  /** Rests at the step's start. A resting crack can still meet a peak load that breaks it. */
  End rest(Step step) {
    Crack crack = crack(step.x(), step.y());
    if (margin(crack, FOREVER) > 0) {
      return new End(crack, Double.POSITIVE_INFINITY, step.age(), false);
    }
    double life =
        Math.exp(
            Roots.crossing(
                log -> margin(crack, Math.exp(log)),
                Math.log(Math.max(1, step.age())),
                Math.log(FOREVER),
                1e-8));
    return new End(crack, life, life, false);
  }

  /**
   * For a step at whose start only one tip moves: whether that stops before the other wakes, in a
   * gap that the stages have leapt. Until then the path is straight, so bisection needs no
   * integration.
   */
  boolean restsBeforeWaking(Step step, double resolution) {
    double share = step.share();
    double before = 0;
    double after = step.length();
    while (after - before > resolution) {
      double middle = (before + after) / 2;
      Crack crack = crack(step.x() + share * middle, step.y() + (1 - share) * middle);
      Tips rate = rates().at(crack, body.unitIntensity().at(crack));
      double deep = rate.deep() * crack.halfLength();
      double both = deep + rate.surface() * crack.depth();
      if (both < SLOWEST) {
        return true;
      } else if (deep / both == share) {
        before = middle;
      } else if (deep / both == 1 - share) {
        after = middle;
      } else {
        break;
      }
    }
    return false;
  }

  /** The crack with that ln a and ln c, kept inside the body. */
  Crack crack(double x, double y) {
    return new Crack(
        Math.min(Math.exp(x), INSIDE * limit.depth()),
        hasTwoTips() ? Math.min(Math.exp(y), INSIDE * limit.halfLength()) : 0);
  }

  private double margin(Crack crack, double age) {
    return criteria.isEmpty() ? Double.POSITIVE_INFINITY : body.margin(criteria, crack, age);
  }

  private void record(Step step) {
    Consumer<Step> listener = recorder;
    if (listener != null) {
      listener.accept(step);
    }
  }

  private static double least(double[] depths, double above) {
    double least = Double.POSITIVE_INFINITY;
    for (double depth : depths) {
      least = depth > above && depth < least ? depth : least;
    }
    return least;
  }

  private static double snap(double size, double limit) {
    return size > limit * (1 - 1e-9) ? limit : size;
  }
}

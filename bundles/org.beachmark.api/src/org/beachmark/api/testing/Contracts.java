package org.beachmark.api.testing;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.beachmark.api.Accuracy;
import org.beachmark.api.Component;
import org.beachmark.api.Inline;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.CrackLanes;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.TipCycle;
import org.beachmark.api.crack.TipLanes;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.load.CountedCycles;
import org.beachmark.api.load.Cycle;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.load.DistributedCycles;
import org.beachmark.api.load.PiecewisePower;
import org.beachmark.api.load.PowerSegment;
import org.beachmark.api.load.SnCurve;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.load.StressCycles;
import org.beachmark.api.math.LaneFunction;
import org.beachmark.api.math.Lanes;

/**
 * The rules that the host relies on. Call the one for your kind from a test, with typical values.
 */
public final class Contracts {
  private Contracts() {}

  /**
   * A rate is finite and not negative, starts once, has no memory, and agrees with the
   * capabilities.
   */
  public static void checkLaw(GrowthLaw law) {
    checkDeclaration(law);
    LawMemory.of(law).ifPresent(how -> require(false, "the law remembers earlier cycles: " + how));
    GrowthLaw prepared = law.forOneTip();
    for (double ratio : new double[] {TipCycle.CLOSED, -5, -1, 0, 0.1, 0.5, 0.9, 0.999}) {
      for (double size : new double[] {0.01, 0.2, 5, 200}) {
        boolean growing = false;
        for (double deltaK = 0.5; deltaK < 5e4; deltaK *= 1.13) {
          TipCycle cycle = TipCycle.of(deltaK, ratio, size);
          double rate = law.rate(cycle);
          require(rate >= 0 && Double.isFinite(rate), "the rate is " + rate + " at " + cycle);
          require(
              rate > 0 || !growing, "the tip rests at " + cycle + " but grows at a smaller range");
          require(
              near(prepared.rate(cycle), rate, 1e-9), "forOneTip() gives another rate at " + cycle);
          require(
              !(law instanceof PiecewisePower lines)
                  || near(PowerSegment.valueAt(lines.segments(), deltaK), rate, 1e-9),
              "the segments give another rate at " + cycle);
          growing = rate > 0;
        }
        require(growing || ratio < 0, "the tip never grows at R " + ratio + " and size " + size);
      }
    }
  }

  /** The exceedance falls from at most one to zero, and moments and means agree with it. */
  public static void checkSpectrum(Spectrum spectrum) {
    checkDeclaration(spectrum);
    CycleDistribution cycles = spectrum.distribution();
    double top = Math.min(cycles.largest(), cycles.rangeExceededBy(1e-16));
    require(top > 0 && Double.isFinite(top), "the exceedance does not fall to zero");
    require(cycles.exceedance(top) < 2e-16, "cycles exceed the largest range");
    int steps = 40_000;
    for (double exponent : new double[] {2.88, 5}) {
      for (double from : new double[] {0, 0.123 * top}) {
        // By parts, the moment is an integral of the exceedance alone.
        double before = cycles.exceedance(from);
        double expected = Math.pow(from, exponent) * before;
        double width = (top - from) / steps;
        for (int i = 0; i < steps; i++) {
          double share = cycles.exceedance(from + (i + 0.5) * width);
          require(
              share >= 0 && share <= before + 1e-12 && share <= 1 + 1e-12,
              "the exceedance rises, or leaves 0 to 1, near " + (from + i * width) + " MPa");
          expected +=
              share
                  * (Math.pow(from + (i + 1) * width, exponent)
                      - Math.pow(from + i * width, exponent));
          before = share;
        }
        double[] lanes = {from};
        LaneFunction.of(cycles.momentsAbove(exponent)).applyToAll(lanes, 1);
        require(
            lanes[0] == cycles.momentsAbove(exponent).applyAsDouble(from),
            "the moment above " + from + " MPa is another in lanes");
        String which = " of exponent " + exponent + " above " + from + " MPa is not " + expected;
        require(
            near(cycles.momentsAbove(exponent).applyAsDouble(from), expected, 1e-3),
            "the moment" + which);
        require(
            near(
                spectrum.reusable().distribution().momentsAbove(exponent).applyAsDouble(from),
                expected,
                1e-3),
            "the reusable moment" + which);
        require(
            near(
                cycles.mean(range -> Math.pow(range, exponent), from, Accuracy.FINE),
                expected,
                1e-3),
            "the mean" + which);
        require(
            near(
                cycles.mean(range -> Math.pow(range, exponent), from, Accuracy.SAMPLING),
                expected,
                5e-3),
            "the mean for sampling" + which);
      }
    }
    for (double factor : new double[] {1, 1.3}) {
      double cubes = 0;
      for (StressCycles.Part part : spectrum.cycles(factor).parts()) {
        CountedCycles listed =
            part.cycles() instanceof DistributedCycles spread
                ? spread.classed()
                : (CountedCycles) part.cycles();
        for (Cycle cycle : listed.list()) {
          cubes += part.share() * cycle.count() * Math.pow(cycle.range() / factor, 3);
        }
      }
      require(
          near(cubes, cycles.momentsAbove(3).applyAsDouble(0), 1e-3),
          "cycles(" + factor + ") has other ranges than the distribution");
    }
    require(Double.isFinite(spectrum.peak(top)), "the peak of the largest range is not finite");
    require(spectrum.cyclesPerYear().orElse(1) > 0, "the cycles in a year are not positive");
  }

  /** The endurance is positive, never rises with the range, and agrees with the segments. */
  public static void checkCurve(SnCurve curve) {
    checkDeclaration(curve);
    double before = Double.POSITIVE_INFINITY;
    for (double range = 0.5; range < 3000; range *= 1.02) {
      double endurance = curve.endurance(range);
      require(
          endurance > 0 && endurance <= before * (1 + 1e-9),
          "the endurance is " + endurance + " at " + range + " MPa, after " + before);
      require(
          !(curve instanceof PiecewisePower lines)
              || near(PowerSegment.valueAt(lines.segments(), range), 1 / endurance, 1e-9),
          "the segments give another damage at " + range + " MPa");
      before = endurance;
    }
    require(Double.isFinite(before), "the endurance is infinite at every range");
    require(
        curve.fatigueLimit() >= 0 && Double.isFinite(curve.fatigueLimit()),
        "the fatigue limit is " + curve.fatigueLimit());
  }

  /**
   * K is the same side by side as alone, also after samples have changed lanes. A weld is checked
   * as part of a geometry.
   *
   * @param samples of one class; let them differ in every parameter
   * @since 1.1
   */
  public static void checkLanes(List<? extends Geometry> samples) {
    for (double bendingShare : new double[] {0, 0.4}) {
      Lanes lanes = new Lanes(samples.size());
      CrackLanes cracks = new CrackLanes(lanes);
      double[] membrane = lanes.scratch();
      double[] bending = lanes.scratch();
      Arrays.setAll(membrane, i -> 50 + i);
      Arrays.setAll(bending, i -> bendingShare * (80 + i));
      TipLanes together = samples.get(0).intensityLanes(samples, membrane, bending, cracks);
      double[] deep = lanes.scratch();
      double[] surface = lanes.scratch();
      SplittableRandom random = new SplittableRandom(1);
      for (; lanes.count() > 0; lanes.drop(random.nextInt(lanes.count()))) {
        for (int lane = 0; lane < lanes.count(); lane++) {
          Geometry sample = samples.get(lanes.sample(lane));
          Crack start = sample.initialCrack();
          cracks.depth()[lane] = grown(start.depth(), sample.extent().depth(), random);
          cracks.halfLength()[lane] =
              grown(start.halfLength(), sample.extent().halfLength(), random);
          cracks.logDepth()[lane] = Math.log(cracks.depth()[lane]);
          cracks.logHalfLength()[lane] = Math.log(cracks.halfLength()[lane]);
        }
        together.fill(deep, surface);
        for (int lane = 0; lane < lanes.count(); lane++) {
          int i = lanes.sample(lane);
          Tips alone = samples.get(i).intensity(membrane[i], bending[i]).at(cracks.crack(lane));
          require(
              near(deep[lane], alone.deep(), 1e-7) && near(surface[lane], alone.surface(), 1e-7),
              "K is "
                  + new Tips(deep[lane], surface[lane])
                  + " in lanes and "
                  + alone
                  + " alone, for "
                  + cracks.crack(lane)
                  + " in "
                  + samples.get(i));
        }
      }
    }
  }

  /** The model is a record with {@link Model}, whose components have {@link Param}. */
  public static void checkDeclaration(Component model) {
    Class<?> type = model.getClass();
    require(
        type.isRecord() && type.isAnnotationPresent(Model.class),
        type.getName() + " is not a record with @Model");
    for (RecordComponent part : type.getRecordComponents()) {
      require(
          part.isAnnotationPresent(Param.class) || part.isAnnotationPresent(Inline.class),
          "the component '" + part.getName() + "' lacks @Param");
    }
  }

  private static double grown(double start, double limit, SplittableRandom random) {
    return start == 0 ? 0 : start * Math.pow(Math.min(1000, limit / start), random.nextDouble());
  }

  private static boolean near(double actual, double expected, double tolerance) {
    return Math.abs(actual - expected) <= tolerance * Math.abs(expected);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}

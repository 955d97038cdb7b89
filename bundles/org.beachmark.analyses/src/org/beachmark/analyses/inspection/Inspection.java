package org.beachmark.analyses.inspection;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.analyses.detection.DetectedSize;
import org.beachmark.analyses.time.TimeScale;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.DetectionCurve;
import org.beachmark.api.math.Normal;

/** What was seen at one age. With nothing but an age, it says that the detail still stood. */
public record Inspection(
    @Param(label = "Age in cycles", doc = "Its age in cycles", atLeast = 0, insteadOf = "years")
        OptionalDouble cycles,
    @Param(label = "Age in years", doc = "Its age in years", atLeast = 0, order = -1)
        OptionalDouble years,
    @Param(label = "Crack found", doc = "Whether a crack was found") Optional<Finding> found,
    @Param(label = "Method", doc = "The method's detection curve") Optional<DetectionCurve> pod,
    @Param(label = "Measured depth", doc = "The measured depth", unit = "mm", above = 0)
        OptionalDouble depth,
    @Param(
            label = "Its standard deviation",
            doc = "Standard deviation of that measurement",
            unit = "mm",
            above = 0)
        OptionalDouble depthSd,
    @Param(label = "Repaired", doc = "Whether the detail was then made as new", orElse = "false")
        boolean repaired) {
  /** The outcome, written as true or false. */
  public enum Finding {
    TRUE,
    FALSE
  }

  /** Checks that the age and the finding are complete, and do not contradict themselves. */
  public Inspection {
    if (cycles.isPresent() == years.isPresent()) {
      throw new InvalidInput("", "give the inspection's age as either 'cycles' or 'years'");
    }
    if (depth.isPresent() != depthSd.isPresent()
        || depth.isPresent() && found.equals(Optional.of(Finding.FALSE))) {
      throw new InvalidInput(
          "depth", "a measured 'depth' needs its 'depthSd', and a crack that was found");
    }
    if (depth.isEmpty() && found.isPresent() != pod.isPresent()) {
      throw new InvalidInput(
          "", "'found' and 'pod' go together; give both, or neither for mere survival");
    }
  }

  /** An inspection that finds nothing, at an age in cycles. */
  public static Inspection clean(double cycles, DetectionCurve pod) {
    OptionalDouble none = OptionalDouble.empty();
    return new Inspection(
        OptionalDouble.of(cycles),
        none,
        Optional.of(Finding.FALSE),
        Optional.of(pod),
        none,
        none,
        false);
  }

  double age(TimeScale timeScale) {
    return cycles.orElse(years.orElse(0) * timeScale.year());
  }

  boolean seesCrack() {
    return pod.isPresent() || depth.isPresent();
  }

  /** How likely this finding is for a sample's crack, up to a constant factor. */
  double likelihood(Assessment sample, Crack crack) {
    double detected = pod.isPresent() ? DetectedSize.probability(pod.get(), sample, crack) : 1;
    if (depth.isPresent()) {
      return detected
          * Normal.density((depth.getAsDouble() - crack.depth()) / depthSd.getAsDouble());
    }
    return found.equals(Optional.of(Finding.FALSE)) ? 1 - detected : detected;
  }
}

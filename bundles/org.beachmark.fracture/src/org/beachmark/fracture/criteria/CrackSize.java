package org.beachmark.fracture.criteria;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.CrackState;
import org.beachmark.api.crack.FailureCriterion;
import org.beachmark.api.crack.SizeNames;

/** Failure at a size. */
@Model(
    label = "Crack size",
    keywords = {"through thickness", "leak", "limit"},
    doc = "The crack fails when it reaches a depth or a half-length, whichever comes first.",
    source = "JCSS Probabilistic Model Code, part 3, fatigue, eq. 3.6")
public record CrackSize(
    @Param(
            label = "Critical depth",
            doc = "Critical depth, or whatever the geometry has as its first or only size",
            unit = "mm",
            above = 0,
            example = "20",
            section = Param.Section.MAIN)
        OptionalDouble depth,
    @Param(
            label = "Critical half-length",
            doc = "Critical half-length",
            unit = "mm",
            above = 0,
            section = Param.Section.MAIN)
        OptionalDouble halfLength)
    implements FailureCriterion {
  /** Checks that there is a limit. */
  public CrackSize {
    if (depth.isEmpty() && halfLength.isEmpty()) {
      throw new InvalidInput("", "the criterion has no size; give 'depth', 'halfLength' or both");
    }
  }

  @Override
  public Optional<Crack> sizeLimit() {
    return Optional.of(
        new Crack(
            depth.orElse(Double.POSITIVE_INFINITY), halfLength.orElse(Double.POSITIVE_INFINITY)));
  }

  @Override
  public double margin(CrackState state) {
    return 1
        - Math.max(
            used(state.crack().depth(), depth), used(state.crack().halfLength(), halfLength));
  }

  @Override
  public String mode(CrackState state) {
    return depthGoverns(state.crack()) ? "critical depth" : "critical length";
  }

  @Override
  public String describeMode(CrackState state) {
    SizeNames names = state.geometry().sizeNames();
    if (depthGoverns(state.crack())) {
      return "critical " + names.depth().noun();
    }
    return names.halfLength().equals(SizeNames.USUAL.halfLength())
        ? mode(state)
        : "critical " + names.halfLength().noun();
  }

  private boolean depthGoverns(Crack crack) {
    return used(crack.depth(), depth) >= used(crack.halfLength(), halfLength);
  }

  private static double used(double size, OptionalDouble limit) {
    return size / limit.orElse(Double.POSITIVE_INFINITY);
  }
}

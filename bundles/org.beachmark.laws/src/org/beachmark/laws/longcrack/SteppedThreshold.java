package org.beachmark.laws.longcrack;

import java.util.Arrays;
import java.util.Optional;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.BlockLaw;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.TipCycle;

/** A law whose threshold is lower for shallow cracks. */
@Model(
    label = "Stepped threshold",
    doc =
        "Gives a law a threshold that steps up at a depth. Leave the law's own threshold at zero.",
    equation = "threshold = shallow for a < depth, and deep from there on",
    source = "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), eq. 50",
    keywords = {"da/dN", "crack growth"})
public record SteppedThreshold(
    @Param(
            label = "Growth law",
            doc = "The law above the threshold",
            example = "{type: paris, a: 2.5e-13, m: 3}")
        GrowthLaw law,
    @Param(
            label = "Shallow threshold",
            doc = "Threshold of a shallow crack",
            unit = "N/mm^1.5",
            atLeast = 0,
            orElse = "63",
            section = Param.Section.MAIN)
        double shallow,
    @Param(
            label = "Deep threshold",
            doc = "Threshold of a deep crack",
            unit = "N/mm^1.5",
            atLeast = 0,
            orElse = "140",
            section = Param.Section.MAIN)
        double deep,
    @Param(
            label = "Depth of the step",
            doc = "Depth of the step",
            unit = "mm",
            above = 0,
            orElse = "1",
            section = Param.Section.MAIN)
        double depth)
    implements GrowthLaw {
  /** Refuses a law that cannot be asked cycle by cycle. */
  public SteppedThreshold {
    if (law instanceof BlockLaw) {
      throw new InvalidInput(
          "law", "a law for a whole block has its own threshold; use it directly");
    }
  }

  @Override
  public double rate(TipCycle cycle) {
    return cycle.deltaK() > (cycle.depth() < depth ? shallow : deep) ? law.rate(cycle) : 0;
  }

  @Override
  public double unstableMaxK() {
    return law.unstableMaxK();
  }

  @Override
  public GrowthLaw forOneTip() {
    return new SteppedThreshold(law.forOneTip(), shallow, deep, depth);
  }

  @Override
  public Optional<GrowthLaw> withoutThreshold() {
    return Optional.of(law.withoutThreshold().orElse(law));
  }

  @Override
  public double[] jumpDepths() {
    double[] inner = law.jumpDepths();
    double[] all = Arrays.copyOf(inner, inner.length + 1);
    all[inner.length] = depth;
    return all;
  }
}

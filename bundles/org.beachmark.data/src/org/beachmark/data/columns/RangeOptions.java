package org.beachmark.data.columns;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.Param;

/** What a table of stress ranges holds, where its headings do not tell, or tell wrongly. */
public record RangeOptions(
    @Param(
            label = "Stress given as",
            doc = "What the file gives for each cycle, in place of what its headings say",
            section = Param.Section.READING)
        Optional<Meaning> meaning,
    @Param(
            label = "Unit of stress",
            doc =
                "Unit of the file's stresses or strains, in place of what it says; without either it is MPa",
            section = Param.Section.READING)
        Optional<String> unit,
    @Param(
            label = "Young's modulus",
            symbol = "E",
            doc = "Young's modulus, for a file of strains; without it, 210000",
            unit = "MPa",
            atLeast = 1000,
            section = Param.Section.READING)
        OptionalDouble modulus) {
  /** The modulus that is given, or else that of steel. */
  public double youngsModulus() {
    return modulus.orElse(210_000);
  }
}

package org.beachmark.spectra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.load.Coverage;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.load.LoadCase;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.load.StressCycles;
import org.beachmark.api.result.Figures;
import org.beachmark.spectra.moments.MixedRanges;

/** Several spectra together. */
@Model(
    label = "Mix of spectra",
    doc =
        "Sea states or load cases together. If the parts have cycle rates, a weight is the share of time that its part acts; if not, its share of the cycles. Each part keeps its own stress level.",
    keywords = {"load", "combine", "scatter diagram", "sea states"})
public record Mix(
    @Param(
            label = "Parts",
            doc = "The spectra with their weights",
            example =
                "[{weight: 0.9, spectrum: {type: rayleigh, processSd: 10}}, {weight: 0.1, spectrum: {type: rayleigh, processSd: 30}}]")
        List<Part> parts,
    @Param(
            label = "Cycles a year",
            doc = "Cycles in a year, if the parts have no rates",
            above = 0,
            section = Param.Section.MAIN,
            quantity = "cycles a year")
        OptionalDouble totalPerYear)
    implements Spectrum {
  /** Shares that were rounded may add up to a little more than 1. */
  private static final double MOST_SHARES = 1.02;

  /** One state or case. */
  public record Part(
      @Param(label = "Weight", doc = "Its share", atLeast = 0) double weight,
      @Param(label = "Spectrum", doc = "Its cycles") Spectrum spectrum) {
    double cycles() {
      return weight * spectrum.cyclesPerYear().orElse(1);
    }
  }

  /** Checks that the weights mean one thing. */
  public Mix {
    long timed = parts.stream().filter(part -> part.spectrum.cyclesPerYear().isPresent()).count();
    if (timed > 0 && (timed < parts.size() || totalPerYear.isPresent())) {
      throw new InvalidInput(
          "parts",
          "give a cycle rate to every part, or to none and then 'totalPerYear' to the mix");
    }
    if (parts.stream().noneMatch(part -> part.weight > 0)) {
      throw new InvalidInput("parts", "no part has a weight above 0; give one");
    }
  }

  @Override
  public CycleDistribution distribution() {
    return MixedRanges.of(
        parts.stream().map(part -> part.spectrum.distribution()).toList(),
        parts.stream().mapToDouble(Part::cycles).toArray());
  }

  @Override
  public StressCycles cycles(double rangeFactor) {
    return StressCycles.mix(
        parts.stream().map(part -> part.spectrum.cycles(rangeFactor)).toList(),
        parts.stream().mapToDouble(Part::cycles).toArray());
  }

  @Override
  public Coverage coverage() {
    return acting().map(Spectrum::coverage).max(Comparator.naturalOrder()).orElseThrow();
  }

  @Override
  public List<LoadCase> parts(Coverage wanted) {
    double all = parts.stream().mapToDouble(Part::cycles).sum();
    List<LoadCase> found = new ArrayList<>();
    for (Part part : parts) {
      for (LoadCase inner : part.weight > 0 ? part.spectrum.parts(wanted) : List.<LoadCase>of()) {
        found.add(new LoadCase(inner.spectrum(), inner.share() * part.cycles() / all));
      }
    }
    return found;
  }

  @Override
  public OptionalDouble cyclesPerYear() {
    return isTimed()
        ? OptionalDouble.of(parts.stream().mapToDouble(Part::cycles).sum())
        : totalPerYear;
  }

  @Override
  public boolean statesLevel() {
    return acting().allMatch(Spectrum::statesLevel);
  }

  @Override
  public double peak(double range) {
    return acting()
        .filter(part -> part.distribution().largest() >= range * (1 - 1e-9))
        .mapToDouble(part -> part.peak(range))
        .max()
        .orElse(range / 2);
  }

  @Override
  public void review(Notes notes) {
    double sum = parts.stream().mapToDouble(Part::weight).sum();
    // A part with the weight 1 acts all year, beside the others, as wind does beside traffic.
    double shared = parts.stream().mapToDouble(Part::weight).filter(weight -> weight != 1).sum();
    if (isTimed() && shared > MOST_SHARES) {
      notes.warn(
          "the weights of the mix are shares of time, and add up to "
              + Figures.of(sum)
              + ", so the cycles of a year count more than once; give fractions, not percentages or hours");
    } else {
      notes.note(
          isTimed()
              ? "the weights of the mix are shares of time, and add up to " + Figures.of(sum)
              : "the weights of the mix are in proportion to the cycles");
    }
  }

  private boolean isTimed() {
    return parts.get(0).spectrum.cyclesPerYear().isPresent();
  }

  private Stream<Spectrum> acting() {
    return parts.stream().filter(part -> part.weight > 0).map(Part::spectrum);
  }
}

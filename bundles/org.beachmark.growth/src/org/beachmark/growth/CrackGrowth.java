package org.beachmark.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.api.Accuracy;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.CrackAssessment;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.crack.BlockLaw;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.CrackPath;
import org.beachmark.api.crack.CrackState;
import org.beachmark.api.crack.FailureCriterion;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.TipCycle;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.result.Result;
import org.eclipse.jdt.annotation.Nullable;

/** The life of a crack that grows under a spectrum. */
@Model(
    label = "Crack growth",
    doc =
        "Grows a crack, each tip by its own ΔK, until a criterion is met or it reaches the body's edge. It is a run-out if both tips rest.",
    equation =
        "da/dN = E[law(ΔK at the deepest point)] and dc/dN = E[law(ΔK at the surface)], over the spectrum; R = (Kmin + Ks) / (Kmax + Ks)",
    source = "Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), eq. 2 to 10",
    range = "Linear elastic fracture mechanics, with no effect of the order of the cycles")
public record CrackGrowth(
    @Param(doc = "The stress cycles") Spectrum spectrum,
    @Param(doc = "The cracked body") Geometry geometry,
    @Param(doc = "The growth law") GrowthLaw law,
    @Param(doc = "One criterion or several; the first that is met ends the life")
        List<FailureCriterion> failure,
    @Inline Stressing stressing)
    implements CrackAssessment {
  /** The spacing of a path's points in ln(a c). */
  private static final double PATH_SPACING = 0.1;

  /** Checks that something ends the life. */
  public CrackGrowth {
    if (failure.isEmpty()) {
      throw new InvalidInput(
          "failure", "the list is empty; give a criterion such as {type: crack-size, depth: 20}");
    }
  }

  @Override
  public double life(Trial trial) {
    return grow(body(trial), trial, null).life();
  }

  @Override
  public double[] margins(List<? extends Assessment> samples, List<Trial> trials) {
    Integrator[] lanes = new Integrator[samples.size()];
    for (int i = 0; i < lanes.length; i++) {
      CrackGrowth sample = (CrackGrowth) samples.get(i);
      lanes[i] = sample.integrator(sample.body(trials.get(i)), trials.get(i), null);
    }
    Lockstep.run(Scheme.of(trials.get(0).accuracy()), lanes);
    double[] margins = new double[lanes.length];
    for (int i = 0; i < lanes.length; i++) {
      margins[i] =
          Math.log(((CrackGrowth) samples.get(i)).checked(lanes[i].end(), trials.get(i)).life());
    }
    return margins;
  }

  @Override
  public CrackPath path(Trial trial) {
    LoadedBody body = body(trial);
    Crack start = geometry.initialCrack();
    List<Crack> cracks = new ArrayList<>(List.of(start));
    DoubleStream.Builder ages = DoubleStream.builder().add(0);
    List<Step> steps = new ArrayList<>();
    Integrator.End end = grow(body, trial, steps::add);
    double since = 0;
    for (Step step : steps) {
      since += step.length();
      int pieces = since < PATH_SPACING / 2 ? 0 : (int) Math.ceil(step.length() / PATH_SPACING);
      for (int i = 1; i <= pieces; i++) {
        double part = (double) i / pieces;
        if (step.ageAt(part) < end.age() * (1 - 1e-9)) {
          cracks.add(
              new Crack(
                  Math.exp(step.xAt(part)), start.halfLength() > 0 ? Math.exp(step.yAt(part)) : 0));
          ages.add(step.ageAt(part));
        }
        since = 0;
      }
    }
    if (end.age() > 0) {
      cracks.add(end.crack());
      ages.add(end.age());
    }
    return new CrackPath(ages.build().toArray(), cracks, end.life(), ending(body, end));
  }

  @Override
  public Optional<Spectrum> loading() {
    return Optional.of(spectrum);
  }

  @Override
  public void review(Notes notes) {
    body(Trial.of(Accuracy.FINE, Notes.NONE)).check(failure);
    if (law instanceof BlockLaw block) {
      if (Double.isInfinite(spectrum.distribution().largest())) {
        throw new InvalidInput(
            "spectrum",
            "this law needs the largest range, and the spectrum has none; use a truncated one");
      }
      block.checkSpectrum(spectrum.distribution(), notes);
    }
    boolean feelsRatio =
        DoubleStream.of(100, 300, 1000)
            .anyMatch(k -> law.rate(TipCycle.of(k, -1, 5)) != law.rate(TipCycle.of(k, 0.6, 5)));
    if (feelsRatio && !spectrum.statesLevel()) {
      notes.warn(
          "the growth law depends on the stress ratio and the spectrum states none, so its mean stress is taken as zero; give it 'ratio', 'meanStress' or 'minimumStress'");
    }
    if (!feelsRatio && stressing.residualStress().isPresent()) {
      notes.note(
          "the growth law does not depend on the stress ratio, so residual stress does not change the growth");
    }
  }

  @Override
  public void report(Trial trial, Result.Builder result) {
    CrackAssessment.super.report(trial, result);
    CrackPath path = path(trial);
    PathReport.add(path, cyclesPerYear(), result);
    LoadedBody body =
        body(Trial.of(trial.accuracy(), Notes.NONE).withRangeFactor(trial.rangeFactor()));
    Crack edge = geometry.extent();
    List<CrackState> states =
        IntStream.range(0, path.cracks().size())
            .filter(
                i ->
                    path.cracks().get(i).depth() < edge.depth()
                        && path.cracks().get(i).halfLength() < edge.halfLength())
            .mapToObj(i -> body.state(path.cracks().get(i), path.cycles(i)))
            .toList();
    failure.forEach(criterion -> criterion.report(states, result));
  }

  private LoadedBody body(Trial trial) {
    return new LoadedBody(geometry, stressing, Optional.of(spectrum), trial);
  }

  private Integrator.End grow(LoadedBody body, Trial trial, @Nullable Consumer<Step> recorder) {
    Integrator integrator = integrator(body, trial, recorder);
    Lockstep.run(Scheme.of(trial.accuracy()), integrator);
    return checked(integrator.end(), trial);
  }

  private Integrator integrator(LoadedBody body, Trial trial, @Nullable Consumer<Step> recorder) {
    Crack limit = geometry.extent();
    List<FailureCriterion> others = new ArrayList<>(0);
    for (FailureCriterion criterion : failure) {
      Optional<Crack> size = criterion.sizeLimit();
      if (size.isPresent()) {
        limit =
            new Crack(
                Math.min(limit.depth(), size.get().depth()),
                Math.min(limit.halfLength(), size.get().halfLength()));
      } else {
        others.add(criterion);
      }
    }
    Integrator.Ending ending =
        new Integrator.Ending(
            limit, others.isEmpty() ? null : (crack, age) -> body.margin(others, crack, age));
    return new Integrator(
        Scheme.of(trial.accuracy()),
        body.unitIntensity(),
        GrowthRates.of(body, geometry, law, spectrum, trial),
        geometry.initialCrack(),
        ending,
        recorder);
  }

  private Integrator.End checked(Integrator.End end, Trial trial) {
    geometry.checkRange(geometry.initialCrack(), trial.notes());
    geometry.checkRange(end.crack(), trial.notes());
    if (end.life() == 0) {
      trial.notes().warn("the initial crack already meets a failure criterion");
    }
    return end;
  }

  private String ending(LoadedBody body, Integrator.End end) {
    if (end.life() == Double.POSITIVE_INFINITY) {
      return end.age() == 0 ? "rests from the start" : "comes to rest";
    }
    List<FailureCriterion> candidates =
        failure.stream()
            .filter(criterion -> criterion.sizeLimit().isPresent() == end.atLimit())
            .toList();
    if (end.atLimit() && body.margin(candidates, end.crack(), end.age()) > 0) {
      return end.crack().depth() >= geometry.extent().depth()
          ? "through the section"
          : "reaches the plate's edges";
    }
    return body.mode(candidates, end.crack(), end.age());
  }
}

package org.beachmark.growth.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beachmark.api.Accuracy;
import org.beachmark.api.CalculationFailure;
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
import org.beachmark.api.crack.SizeNames;
import org.beachmark.api.crack.TipCycle;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.api.testing.LawMemory;
import org.beachmark.api.verify.Formulation;
import org.beachmark.growth.integrator.GrowingCrack;
import org.beachmark.growth.integrator.GrowthEnd;
import org.beachmark.growth.integrator.Integrator;
import org.beachmark.growth.integrator.PathRecorder;
import org.beachmark.growth.rates.CrackRates;
import org.beachmark.growth.rates.LoadedBody;
import org.beachmark.growth.rates.ModelFaults;
import org.beachmark.growth.rates.Stressing;
import org.eclipse.jdt.annotation.Nullable;

/** The life of a crack that grows under a spectrum. */
@Model(
    label = "Crack growth",
    keywords = {"eca", "bs 7910", "lefm", "propagation", "remaining life", "fracture mechanics"},
    doc =
        "Grows a crack, each tip by its own ΔK, until a criterion is met, the law says that growth is unstable, or it reaches the body's edge. It is a run-out if both tips rest.",
    equation =
        "da/dN = E[law(ΔK at the deepest point)] and dc/dN = E[law(ΔK at the surface)], over the spectrum; R = (Kmin + Ks) / (Kmax + Ks)",
    source = "Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), eq. 2 to 10",
    range = "Linear elastic fracture mechanics, with no effect of the order of the cycles")
public record CrackGrowth(
    @Param(label = "Spectrum", doc = "The stress cycles", quantity = "spectrum") Spectrum spectrum,
    @Param(label = "Geometry", doc = "The cracked body", quantity = "geometry") Geometry geometry,
    @Param(label = "Growth law", doc = "The growth law") GrowthLaw law,
    @Param(
            label = "Failure criterion",
            doc = "One criterion or several; the first that is met ends the life",
            quantity = "failure")
        List<FailureCriterion> failure,
    @Inline Stressing stressing)
    implements CrackAssessment {

  /** Samples after their growth. Their bodies keep the solutions for K that they have prepared. */
  private record Grown(GrowingCrack[] cracks, GrowthEnd[] ends) {
    Ending ending(int index, CrackGrowth sample) {
      return Ending.of(ends[index], cracks[index].body(), sample.criteria());
    }
  }

  /** Checks that something ends the life. */
  public CrackGrowth {
    if (failure.isEmpty()) {
      throw new InvalidInput(
          "failure", "the list is empty; give a criterion such as {type: crack-size, depth: 20}");
    }
  }

  @Override
  public double life(Trial trial) {
    return grow(List.of(this), List.of(trial), List.of()).ends[0].life();
  }

  @Override
  public double[] margins(List<? extends Assessment> samples, List<Trial> trials) {
    GrowthEnd[] ends = grow(samples, trials, List.of()).ends;
    double[] margins = new double[ends.length];
    for (int i = 0; i < ends.length; i++) {
      margins[i] = Math.log(ends[i].life());
    }
    return margins;
  }

  @Override
  public CrackPath path(Trial trial) {
    return paths(List.of(this), List.of(trial)).get(0);
  }

  @Override
  public List<CrackPath> paths(List<? extends Assessment> samples, List<Trial> trials) {
    List<PathRecorder> recorders =
        samples.stream().map(sample -> ((CrackGrowth) sample).recorder()).toList();
    Grown grown = grow(samples, trials, recorders);
    List<CrackPath> paths = new ArrayList<>(samples.size());
    for (int i = 0; i < samples.size(); i++) {
      Ending ending = grown.ending(i, (CrackGrowth) samples.get(i));
      paths.add(recorders.get(i).path(grown.ends[i], ending.mode()));
    }
    return paths;
  }

  @Override
  public SizeNames sizeNames() {
    return geometry.sizeNames();
  }

  @Override
  public OptionalDouble length(Crack crack) {
    return geometry.length(crack);
  }

  @Override
  public OptionalDouble lifeWithoutLimit(Trial trial) {
    return withoutThreshold().stream().mapToDouble(model -> model.life(trial)).findFirst();
  }

  @Override
  public Optional<Formulation> formulation() {
    return Optional.of(new Formulation.Growth(stressing.on(geometry, failure), spectrum, law));
  }

  @Override
  public Optional<Spectrum> loading() {
    return Optional.of(spectrum);
  }

  @Override
  public void review(Notes notes) {
    checkUnstableGrowth(notes);
    body(Trial.of(Accuracy.FINE, Notes.NONE)).check(criteria(), notes);
    Optional<String> memory = LawMemory.of(law);
    if (memory.isPresent()) {
      throw new CalculationFailure(ModelFaults.memory(law, memory.get()));
    }
    if (law instanceof BlockLaw block) {
      if (Double.isInfinite(spectrum.distribution().largest())) {
        throw new InvalidInput(
            "spectrum",
            "this law needs the largest range, and the spectrum has none; use a truncated one");
      }
      block.checkSpectrum(spectrum.distribution(), notes);
    }
    boolean feelsRatio =
        unstableGrowth().isPresent()
            || DoubleStream.iterate(2000, k -> k > 20, k -> 0.7 * k)
                .anyMatch(k -> law.rate(TipCycle.of(k, -1, 5)) != law.rate(TipCycle.of(k, 0.6, 5)));
    if (feelsRatio && !spectrum.statesLevel()) {
      notes.warn(
          "the growth law depends on the stress ratio and the spectrum states none, so its mean stress is taken as zero; give it 'ratio', 'meanStress' or 'minimumStress', or a histogram its means");
    }
    if (!feelsRatio && stressing.residualStress().isPresent()) {
      notes.note(
          "the growth law does not depend on the stress ratio, so residual stress does not change the growth");
    }
  }

  @Override
  public void report(Trial trial, Result.Builder result) {
    Optional<CrackGrowth> open = withoutThreshold();
    if (open.isPresent() && ThresholdDoubts.restsUnderLoadModel(this, trial)) {
      result.headline("with no threshold, since this load model can show no run-out");
      open.get().show(trial, result);
      result.governedBy("growth with no threshold");
    } else {
      show(trial, result);
      ThresholdDoubts.check(this, trial);
    }
  }

  @Override
  public void checkRunOut(Trial trial) {
    CrackAssessment.super.checkRunOut(trial);
    ThresholdDoubts.check(this, trial);
  }

  private void checkUnstableGrowth(Notes notes) {
    if (unstableGrowth().isPresent() && Double.isInfinite(spectrum.distribution().largest())) {
      throw new InvalidInput(
          "spectrum",
          "the law is unstable from a K of "
              + Figures.of(law.unstableMaxK())
              + " N/mm^1.5, and the spectrum has no largest range, so some cycle would break any crack; give the spectrum a largest range, or take the fracture term out of the law and test fracture by a failure diagram");
    }
    if (unstableGrowth().isPresent()
        && failure.stream().anyMatch(criterion -> criterion.sizeLimit().isEmpty())) {
      notes.note(
          "the law's unstable K is held against the spectrum's own peaks only; a criterion's peak or permanent stress is held against that criterion's toughness, so keep that no higher");
    }
  }

  /** The criteria of the study, and the one that the law brings along. */
  private List<FailureCriterion> criteria() {
    Optional<UnstableGrowth> unstable = unstableGrowth();
    return unstable.isEmpty()
        ? failure
        : Stream.concat(failure.stream(), unstable.stream()).toList();
  }

  private Optional<UnstableGrowth> unstableGrowth() {
    double maxK = law.unstableMaxK();
    if (!(maxK > 0)) {
      throw ModelFaults.of(law, "the unstable K " + maxK);
    }
    return maxK == Double.POSITIVE_INFINITY
        ? Optional.empty()
        : Optional.of(new UnstableGrowth(maxK));
  }

  private PathRecorder recorder() {
    return new PathRecorder(geometry.initialCrack());
  }

  private GrowingCrack crack(Trial trial, @Nullable PathRecorder recorder) {
    return new GrowingCrack(new CrackRates(body(trial), law), criteria(), recorder);
  }

  private Optional<CrackGrowth> withoutThreshold() {
    return law.withoutThreshold()
        .map(open -> new CrackGrowth(spectrum, geometry, open, failure, stressing));
  }

  private void show(Trial trial, Result.Builder result) {
    CrackAssessment.super.report(trial, result);
    result.main("life", "Life");
    PathRecorder recorder = recorder();
    Grown grown = grow(List.of(this), List.of(trial), List.of(recorder));
    Ending ending = grown.ending(0, this);
    CrackPath path = recorder.path(grown.ends[0], ending.mode());
    new PathReport(path, ending, sizeNames(), cyclesPerYear()).addTo(result);
    LoadedBody body = body(trial.withNotes(Notes.NONE));
    unstableGrowth().ifPresent(unstable -> unstable.checkPath(path, body, trial.notes()));
    List<CrackState> states = statesWithinTheBody(path, body);
    failure.forEach(criterion -> criterion.report(states, result));
  }

  private List<CrackState> statesWithinTheBody(CrackPath path, LoadedBody body) {
    Crack edge = geometry.extent();
    List<CrackState> states = new ArrayList<>();
    for (int i = 0; i < path.cracks().size(); i++) {
      Crack crack = path.cracks().get(i);
      if (crack.depth() < edge.depth() && crack.halfLength() < edge.halfLength()) {
        states.add(body.state(crack, path.cycles(i)));
      }
    }
    return states;
  }

  private LoadedBody body(Trial trial) {
    return new LoadedBody(geometry, stressing, Optional.of(spectrum), trial);
  }

  /** Grows samples side by side. There is a recorder for each, or none at all. */
  private static Grown grow(
      List<? extends Assessment> samples, List<Trial> trials, List<PathRecorder> recorders) {
    GrowingCrack[] cracks = new GrowingCrack[samples.size()];
    for (int i = 0; i < cracks.length; i++) {
      cracks[i] =
          ((CrackGrowth) samples.get(i))
              .crack(trials.get(i), recorders.isEmpty() ? null : recorders.get(i));
    }
    GrowthEnd[] ends = Integrator.grow(cracks);
    for (int i = 0; i < ends.length; i++) {
      CrackGrowth sample = (CrackGrowth) samples.get(i);
      if (sample.needsConverging(ends[i], cracks[i].body())) {
        ends[i] =
            Integrator.grow(
                sample.crack(
                    converged(trials.get(i)), recorders.isEmpty() ? null : recorders.get(i)))[0];
      }
      sample.checkEnd(ends[i], cracks[i], trials.get(i).notes());
    }
    return new Grown(cracks, ends);
  }

  private boolean needsConverging(GrowthEnd end, LoadedBody body) {
    Optional<UnstableGrowth> unstable = unstableGrowth();
    return unstable.isPresent()
        && body.trial().accuracy() == Accuracy.SAMPLING
        && unstable.get().mayHaveEased(end, body);
  }

  private static Trial converged(Trial quick) {
    Trial fine = Trial.of(Accuracy.FINE, quick.notes()).withRangeFactor(quick.rangeFactor());
    return quick.peakCycles().isPresent()
        ? fine.withPeakCycles(quick.peakCycles().getAsDouble())
        : fine;
  }

  private void checkEnd(GrowthEnd end, GrowingCrack crack, Notes notes) {
    crack.body().checkRange(crack.start(), notes);
    crack.body().checkRange(end.crack(), notes);
    spectrum.coverage().checkLife(end.life(), notes);
    if (end.life() == 0) {
      notes.warn("the initial crack already meets a failure criterion");
    }
  }
}

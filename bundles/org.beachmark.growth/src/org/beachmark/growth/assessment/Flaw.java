package org.beachmark.growth.assessment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beachmark.api.Accuracy;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.CrackState;
import org.beachmark.api.crack.FailureCriterion;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.result.Result;
import org.beachmark.api.verify.Formulation;
import org.beachmark.growth.rates.LoadedBody;
import org.beachmark.growth.rates.Stressing;

/** A flaw as found, with no growth. */
@Model(
    label = "Flaw as found",
    keywords = {"eca", "bs 7910", "fad", "defect", "fitness for service", "critical size"},
    doc =
        "Whether a flaw is acceptable as it is, with its reserve factor on the primary stress, and the tolerable depth against length, as far as the geometry's solution holds.",
    source = "Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), section 2.2")
public record Flaw(
    @Param(label = "Geometry", doc = "The flaw and its body", quantity = "geometry")
        Geometry geometry,
    @Param(
            label = "Failure criterion",
            doc = "One criterion or several; all must hold",
            quantity = "failure")
        List<FailureCriterion> failure,
    @Inline Stressing stressing,
    @Param(
            label = "Spectrum",
            doc = "The stress cycles, if a criterion takes its peak stress from them",
            quantity = "spectrum")
        Optional<Spectrum> spectrum,
    @Param(label = "Number of cycles", doc = "The number of those cycles", atLeast = 1)
        OptionalDouble cycles)
    implements Assessment {
  private static final int LENGTHS = 40;

  /** Checks that there is a criterion, and a number of cycles for a spectrum. */
  public Flaw {
    if (failure.isEmpty()) {
      throw new InvalidInput("failure", "the list is empty; give a criterion");
    }
    if (spectrum.isPresent() != cycles.isPresent()) {
      throw new InvalidInput("", "'spectrum' and 'cycles' go together; give both or neither");
    }
  }

  @Override
  public double margin(Trial trial) {
    LoadedBody body = body(trial);
    body.checkRange(geometry.initialCrack(), trial.notes());
    return body.margin(failure, geometry.initialCrack(), cycles.orElse(1));
  }

  @Override
  public Optional<Formulation> formulation() {
    return Optional.of(
        new Formulation.AsFound(stressing.on(geometry, failure), spectrum, cycles.orElse(1)));
  }

  @Override
  public void review(Notes notes) {
    body(Trial.of(Accuracy.FINE, Notes.NONE)).check(failure, notes);
  }

  @Override
  public void report(Trial trial, Result.Builder result) {
    double margin = margin(trial);
    Crack flaw = geometry.initialCrack();
    LoadedBody body = body(trial.withNotes(Notes.NONE));
    CrackState state = body.state(flaw, cycles.orElse(1));
    OptionalDouble reserve =
        failure.stream()
            .flatMapToDouble(criterion -> criterion.reserveFactor(state).stream())
            .min();
    FlawReport report =
        new FlawReport(
            flaw,
            geometry.sizeNames(),
            margin,
            Ending.by(failure, state),
            reserve,
            tolerable(body, flaw.halfLength()));
    report.addConclusion(result);
    failure.forEach(criterion -> criterion.report(List.of(state), result));
    if (flaw.halfLength() > 0) {
      report.addLimits(tolerableByLength(body, flaw), result);
    }
  }

  private List<TolerableDepth> tolerableByLength(LoadedBody body, Crack flaw) {
    double longest =
        Math.min(
            0.8 * geometry.extent().halfLength(),
            100 * Math.max(flaw.halfLength(), Math.min(geometry.extent().depth(), 1e3)));
    double shortest = Math.min(flaw.halfLength() / 2, longest / 100);
    return IntStream.rangeClosed(0, LENGTHS)
        .mapToDouble(i -> shortest * Math.pow(longest / shortest, (double) i / LENGTHS))
        .mapToObj(halfLength -> tolerable(body, halfLength))
        .toList();
  }

  private TolerableDepth tolerable(LoadedBody body, double halfLength) {
    return TolerableDepth.of(
        body, flaw -> body.margin(failure, flaw, cycles.orElse(1)), geometry.extent(), halfLength);
  }

  private LoadedBody body(Trial trial) {
    return new LoadedBody(geometry, stressing, spectrum, trial);
  }
}

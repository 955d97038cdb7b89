package org.beachmark.engine.run;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.result.Result;
import org.beachmark.api.verify.Claim;
import org.beachmark.engine.RunOptions;
import org.beachmark.study.BoundStudy;

/**
 * A part of a run of one study.
 *
 * @param study the study, with the settings of this part
 * @param options those of the whole run
 * @param from the share of the whole run that is done when this part begins
 * @param width the share of the whole run that this part is
 * @param depth how many analyses have run one another to get here
 * @param claims takes the answers that a second calculation is to check
 */
record StudyExecution(
    BoundStudy study,
    RunOptions options,
    double from,
    double width,
    int depth,
    Optional<Consumer<Claim>> claims)
    implements Execution {
  private static final int MOST_DEPTH = 5;

  static StudyExecution of(BoundStudy study, RunOptions options, Optional<Consumer<Claim>> claims) {
    return new StudyExecution(study, options, 0, 1, 0, claims);
  }

  @Override
  public int threads() {
    return options.threads();
  }

  @Override
  public void progress(double share) {
    options.monitor().progress(from + width * share);
    if (options.monitor().isCancelled()) {
      throw new CancellationException();
    }
  }

  @Override
  public Result run(String analysis, Map<String, String> settings) {
    if (depth >= MOST_DEPTH) {
      throw new InvalidInput(
          "",
          "analyses run each other in a circle, or more than "
              + MOST_DEPTH
              + " deep; let one of them name an assessment");
    }
    BoundStudy changed = study.with(settings);
    return AnalysisRun.run(
        analysis,
        new StudyExecution(changed, options, from, width, depth + 1, claims),
        result -> changed.doubtsOnSettings(analysis, settings.keySet()).forEach(result::warn));
  }

  @Override
  public StudyExecution part(int index, int count) {
    return new StudyExecution(
        study, options, from + width * index / count, width / count, depth, claims);
  }

  @Override
  public boolean verifies() {
    return claims.isPresent();
  }

  @Override
  public void claim(Claim claim) {
    claims.ifPresent(all -> all.accept(claim));
  }
}

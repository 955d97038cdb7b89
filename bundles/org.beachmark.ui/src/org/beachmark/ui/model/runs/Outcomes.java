package org.beachmark.ui.model.runs;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.beachmark.study.problem.Problem;
import org.beachmark.ui.model.StudyDocument.Outcome;
import org.beachmark.ui.model.ValidatedStudy;

/**
 * The latest outcome of each analysis, and of the batch. That of a deleted analysis is kept out of
 * sight, so that undo brings it back.
 */
public final class Outcomes {
  private final Map<String, Outcome> ofAnalyses = new LinkedHashMap<>();
  private final Map<Object, Outcome> verified = new ConcurrentHashMap<>();
  private Optional<RankedDetails> ranking = Optional.empty();

  /** Keeps the outcome of an analysis. */
  public void put(String analysis, Outcome outcome) {
    ofAnalyses.put(analysis, outcome);
  }

  /**
   * The outcome with that of a second calculation, if there has been one for the same inputs. They
   * give the same result each time, so running them again must not erase a refutation. This method
   * is for any thread.
   */
  public Outcome asVerified(Outcome outcome) {
    if (outcome.result().flatMap(result -> result.value("verification.agrees")).isPresent()) {
      verified.put(outcome.fingerprint(), outcome);
    }
    return outcome.result().isPresent()
        ? verified.getOrDefault(outcome.fingerprint(), outcome)
        : outcome;
  }

  /** Keeps that of a batch. */
  public void put(RankedDetails ranked) {
    ranking = Optional.of(ranked);
  }

  /** That of the batch, if its analysis is one of these. */
  public Optional<RankedDetails> ranking(Set<String> analyses) {
    return ranking.filter(ranked -> analyses.contains(ranked.analysis()));
  }

  /** Those of these analyses and of their batch, by name. */
  public Map<String, Outcome> of(Set<String> analyses) {
    Map<String, Outcome> shown = new LinkedHashMap<>(ofAnalyses);
    shown.keySet().retainAll(analyses);
    ranking(analyses).ifPresent(ranked -> shown.put(ranked.name(), ranked.outcome()));
    return Collections.unmodifiableMap(shown);
  }

  /** Whether the outcome with a name, which must be there, holds for a checked study. */
  public boolean holds(String name, ValidatedStudy now) {
    Optional<RankedDetails> ranked = ranking.filter(one -> one.name().equals(name));
    return ranked.isPresent()
        ? ranked.get().holdsFor(now)
        : ofAnalyses.get(name).fingerprint().equals(now.fingerprints().get(name));
  }

  /** Lets the result of an analysis that is gone pass to one that is the same but for its name. */
  public void followRenamings(ValidatedStudy now) {
    for (String gone : List.copyOf(ofAnalyses.keySet())) {
      Outcome outcome = ofAnalyses.get(gone);
      if (!now.fingerprints().containsKey(gone) && outcome.result().isPresent()) {
        now.study().analyses().stream()
            .filter(name -> outcome.fingerprint().equals(now.fingerprints().get(name)))
            .filter(name -> now.currentResult(name, ofAnalyses).isEmpty())
            .findFirst()
            .ifPresent(name -> ofAnalyses.put(name, ofAnalyses.remove(gone)));
      }
    }
  }

  /** The failures and warnings of the outcome with a name. */
  public List<Problem> problems(String name, ValidatedStudy now) {
    Optional<RankedDetails> ranked = ranking.filter(one -> one.name().equals(name));
    return ranked.isPresent()
        ? ranked.get().problems(now)
        : RunProblems.of(now, name, ofAnalyses.get(name));
  }
}

package org.beachmark.report;

import java.util.Arrays;
import java.util.Optional;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Verdict;
import org.beachmark.study.SampleValue;

/**
 * How far a result may be relied on. A sign and words go with each colour, which some cannot see.
 */
public enum Standing {
  /** It meets its target. */
  ACCEPTABLE("✓", "Acceptable", Tone.GOOD),
  /** It misses its target. */
  NOT_ACCEPTABLE("✗", "NOT acceptable", Tone.BAD),
  /** It has no target to meet. */
  NO_TARGET("○", "No target checked", Tone.NEUTRAL),
  /** It would meet its target, or has none, but some of its inputs are samples. */
  ON_SAMPLES("!", "Rests on sample values", Tone.CAUTION),
  /** Some of its parts could not be calculated, and none of the others misses its target. */
  INCOMPLETE("!", "Incomplete", Tone.CAUTION),
  /** A second calculation came to another answer. */
  REFUTED("✗", "Refuted by the second calculation", Tone.BAD),
  /** Its inputs have changed since. */
  STALE("!", "Out of date", Tone.CAUTION),
  /** It could not be calculated. */
  FAILED("✗", "No result", Tone.BAD);

  private final String sign;
  private final String words;
  private final Tone tone;

  /** The meaning of a colour. */
  public enum Tone {
    GOOD,
    NEUTRAL,
    CAUTION,
    BAD
  }

  Standing(String sign, String words, Tone tone) {
    this.sign = sign;
    this.words = words;
    this.tone = tone;
  }

  /** That of a result whose inputs have not changed. */
  public static Standing of(Result result) {
    if (result.value("verification.agrees").equals(Optional.of(false))) {
      return REFUTED;
    }
    if (result.verdict() == Verdict.NOT_ACCEPTABLE) {
      return NOT_ACCEPTABLE;
    }
    if (result.number("notCalculated").orElse(0) > 0) {
      return INCOMPLETE;
    }
    return sampleValues(result) > 0 ? ON_SAMPLES : of(result.verdict());
  }

  /** That of a bare verdict. */
  public static Standing of(Verdict verdict) {
    return switch (verdict) {
      case ACCEPTABLE -> ACCEPTABLE;
      case NOT_ACCEPTABLE -> NOT_ACCEPTABLE;
      case NONE -> NO_TARGET;
    };
  }

  /**
   * That of a cell in a table's column {@code verdict}, which holds a verdict's key or its words.
   */
  public static Optional<Standing> ofCell(Object cell) {
    if (cell.equals("not calculated")) {
      return Optional.of(FAILED);
    }
    return Arrays.stream(Verdict.values())
        .filter(verdict -> cell.equals(verdict.key()) || cell.equals(CellText.of(verdict)))
        .map(Standing::of)
        .findFirst();
  }

  /** How many of a result's inputs are samples that the user has not confirmed. */
  public static int sampleValues(Result result) {
    return (int) result.number(SampleValue.COUNT).orElse(0);
  }

  /** One character that stands for it. */
  public String sign() {
    return sign;
  }

  /** Its name for people. */
  public String words() {
    return words;
  }

  /** Its colour. */
  public Tone tone() {
    return tone;
  }
}

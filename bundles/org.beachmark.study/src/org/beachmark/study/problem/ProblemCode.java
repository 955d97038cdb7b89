package org.beachmark.study.problem;

import java.util.Locale;

/** The kind of a problem. Programs go by this, since the wording of messages may change. */
public enum ProblemCode {
  /** A study, catalogue or data file is missing or cannot be read. */
  UNREADABLE_FILE,
  /** The text is not YAML, or passes a limit of YAML's size. */
  INVALID_YAML,
  /** The file is no study or catalogue, or is of a format that this release does not read. */
  UNSUPPORTED_FORMAT,
  /** The study has more variables or models than its limits allow. */
  TOO_LARGE,
  /** A node has a key that it does not know. */
  UNKNOWN_KEY,
  /** A key or its value is missing. */
  MISSING_KEY,
  /** No model, variable, assessment, analysis or catalogue entry has that name. */
  UNKNOWN_NAME,
  /** A key, an id or a correlation is given twice. */
  DUPLICATE,
  /** Nodes or variables depend on each other in a circle. */
  CIRCULAR_REFERENCE,
  /** A number is beyond the bounds of its key, or the rules of its catalogue entry. */
  OUT_OF_RANGE,
  /** A value has the wrong form or unit, or does not go with the others. */
  INVALID_VALUE,
  /** A variable or a correlation has no effect. A warning. */
  UNUSED,
  /** A model doubts its values. A warning. */
  DOUBT,
  /** A value is a sample, which nobody has confirmed. A warning. */
  SAMPLE_VALUE,
  /** A plugin or its catalogue could not be loaded. */
  PLUGIN_NOT_LOADED,
  /** The code of a model threw an exception. */
  MODEL_FAULT,
  /** A calculation did not converge, or a model gave an answer that it must not give. */
  CALCULATION_FAILED,
  /** Output could not be written, as on a full disk. */
  NOT_WRITTEN;

  /** Whether the user's files are at fault, and not a plugin, a calculation or the machine. */
  public boolean isBadInput() {
    return this != PLUGIN_NOT_LOADED
        && this != MODEL_FAULT
        && this != CALCULATION_FAILED
        && this != NOT_WRITTEN;
  }

  /** Its word in JSON and in the engine's API, such as {@code unknown-key}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

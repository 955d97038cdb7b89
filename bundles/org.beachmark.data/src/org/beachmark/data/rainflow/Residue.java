package org.beachmark.data.rainflow;

/** What becomes of the reversals that close no cycle. */
public enum Residue {
  /** Each range between them is half a cycle, as in ASTM E1049. */
  HALF,
  /** The record repeats, so that they all close. */
  REPEATED;

  /** The treatment in words. */
  public String describe() {
    return this == HALF
        ? "the residue counts as half cycles"
        : "the record counts as repeated, so its residue closes";
  }
}

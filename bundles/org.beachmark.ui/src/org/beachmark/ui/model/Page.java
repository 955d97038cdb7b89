package org.beachmark.ui.model;

/** The pages of a study's editor, from left to right. */
public enum Page {
  INPUTS,
  PIPELINE,
  VARIABLES,
  BATCH,
  RESULTS,
  COMPARE,
  SOURCE
}

package org.beachmark.api;

/** How closely a single calculation must be carried out. */
public enum Accuracy {
  /** For a life that is reported or differentiated: well within 0.1%, and smooth. */
  FINE,
  /** For one of many samples: errors of a few parts in a thousand, which average out. */
  SAMPLING
}

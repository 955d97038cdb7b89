package org.beachmark.api.assess;

/** Which value of each random variable a deterministic calculation takes. */
public enum Values {
  /** The means. */
  MEAN,
  /** The medians. */
  MEDIAN,
  /** The characteristic values. */
  CHARACTERISTIC
}

package org.beachmark.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a record component as a key of the study file.
 *
 * <p>The component may be a {@code double} (which users may make random or compute), {@code
 * OptionalDouble}, {@code int}, {@code long}, {@code boolean}, {@code String}, an enum, a {@link
 * DataFile}, the interface of a {@link Kind}, a plain record of further parameters, or an {@code
 * Optional} or {@code List} of these. An analysis may also take a {@code Subject}. The host checks
 * the bounds before it calls the constructor, for each sample.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Param {
  /** What it means, as shown beside the field. */
  String doc();

  /** The unit the model receives, such as {@code mm}, {@code MPa} or {@code N/mm^1.5}. */
  String unit() default "";

  /** Exclusive lower bound. */
  double above() default Double.NEGATIVE_INFINITY;

  /** Inclusive lower bound. */
  double atLeast() default Double.NEGATIVE_INFINITY;

  /** Exclusive upper bound. */
  double below() default Double.POSITIVE_INFINITY;

  /** Inclusive upper bound. */
  double atMost() default Double.POSITIVE_INFINITY;

  /** The default as YAML. Without one the key is required, unless its type is optional. */
  String orElse() default "";

  /** A typical value as YAML, with which the workbench fills a new node. Never a default. */
  String example() default "";

  /**
   * What the number stands for, where that matters to the host.
   *
   * @since 1.2
   */
  Role role() default Role.PLAIN;

  /**
   * The meanings that the host acts on. Later releases may add constants.
   *
   * @since 1.2
   */
  enum Role {
    /** None. */
    PLAIN,
    /** A value of a distribution's variable, such as its mean, which may carry any unit. */
    VALUE,
    /** A difference between such values, such as a standard deviation. */
    SPREAD,
    /** The largest load of a period. After a repair its random variables are drawn anew. */
    PEAK_LOAD,
    /** The same as a quantile of the largest load so far, which rises with the age by itself. */
    PEAK_QUANTILE
  }
}

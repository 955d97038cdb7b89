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

  /**
   * Its name in forms, as an engineer would say it, such as "Partial factor". Without one, the host
   * makes a name from the doc or the key.
   *
   * @since 1.2
   */
  String label() default "";

  /**
   * Its symbol, such as "γMf", which follows the label.
   *
   * @since 1.2
   */
  String symbol() default "";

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

  /** A typical value as YAML, which a new node gets as a marked sample. Never a default. */
  String example() default "";

  /**
   * What the value stands for, where that matters to the host.
   *
   * @since 1.2
   */
  Role role() default Role.PLAIN;

  /**
   * Where it stands in a form. A key that is required or given is always in sight.
   *
   * @since 1.2
   */
  Section section() default Section.FURTHER;

  /**
   * Its place in its section: lower numbers come first, and equal ones in the record's order.
   *
   * @since 1.2
   */
  int order() default 0;

  /**
   * Names for what it measures, such as "plate thickness". When a user changes a model for another,
   * a value is carried over to a key of the same unit that shares one of these names. Keys with no
   * name exchange values only if their key, unit and doc are all the same.
   *
   * @since 1.2
   */
  String[] quantity() default {};

  /**
   * The keys of the same model that it is an alternative to, as a half-length is to an aspect
   * ratio. One of the two needs to say so.
   *
   * @since 1.2
   */
  String[] insteadOf() default {};

  /**
   * The title of a table of which this list is a column. Lists with one title are edited together.
   *
   * @since 1.2
   */
  String table() default "";

  /**
   * The parts of a form. Later releases may add constants.
   *
   * @since 1.2
   */
  enum Section {
    /** What most users of the model must think about, although it may be left out. */
    MAIN,
    /** What is shown on request. */
    FURTHER,
    /** How the model's data file is read. It has no meaning for another file. */
    READING
  }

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
    PEAK_QUANTILE,
    /** A list of counts, whose sum is shown. */
    COUNT,
    /** A text that names a column of the model's data file. */
    COLUMN,
    /** A text that names a variable of the study. */
    VARIABLE,
    /** A text that names an input of the study: a variable, or a dotted path. */
    SETTING,
    /** A text of the form NAME=VALUE, whose name is that of a {@link #SETTING}. */
    ASSIGNMENT
  }
}

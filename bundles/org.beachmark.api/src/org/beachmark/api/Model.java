package org.beachmark.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a model to its users: in the library, the reference and the calculation report. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Model {
  /** A short name, as an engineer would say it. */
  String label();

  /** What it is for, in a sentence or two. */
  String doc() default "";

  /** The equation in plain text, for the checking engineer. */
  String equation() default "";

  /** The publication or standard it comes from. */
  String source() default "";

  /** Where it is valid. */
  String range() default "";

  /**
   * Further words by which a search finds it, such as "eurocode".
   *
   * @since 1.2
   */
  String[] keywords() default {};
}

package org.beachmark.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface as a kind of model. A plugin may declare a kind of its own, whose models
 * arrive through the extension point {@code org.beachmark.api.parts}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Kind {
  /** The kind's name in the singular, in lower case. */
  String label();

  /** The extension point of {@code org.beachmark.api} through which its models arrive. */
  String point() default "parts";
}

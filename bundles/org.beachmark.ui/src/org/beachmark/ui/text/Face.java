package org.beachmark.ui.text;

/** A style of type. */
public enum Face {
  PLAIN,
  BOLD,
  ITALIC,
  CODE,
  SMALL,
  TITLE,
  HEADING,
  SUBHEADING
}

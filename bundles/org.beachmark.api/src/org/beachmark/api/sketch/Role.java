package org.beachmark.api.sketch;

/**
 * What a line or an area stands for, which decides how it looks. Later releases may add constants.
 *
 * @since 1.2
 */
public enum Role {
  /** Parent metal: a plate, a pipe's wall, a bolt. */
  BODY,
  /** Weld metal. */
  WELD,
  /** A crack: a line where it is seen edge on, an area where its face is seen. */
  CRACK,
  /** A load. A line gets an arrowhead at its last point. */
  LOAD,
  /** A hole or a bore, which hides what was drawn before it. */
  OPENING,
  /** A centre line, a hidden edge or another thin, dashed line. */
  GUIDE
}

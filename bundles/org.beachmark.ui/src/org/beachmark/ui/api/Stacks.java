package org.beachmark.ui.api;

/**
 * The ids of the window's stacks of views, for the {@code parentElementId} of a model fragment.
 *
 * @since 1.2
 */
public final class Stacks {
  /** The narrow stack that holds the Library. */
  public static final String LEFT = "org.beachmark.ui.stack.left";

  /** The low stack under the editors, which holds Problems. */
  public static final String BOTTOM = "org.beachmark.ui.stack.bottom";

  /** The stack that holds Properties. */
  public static final String RIGHT = "org.beachmark.ui.stack.right";

  private Stacks() {}
}

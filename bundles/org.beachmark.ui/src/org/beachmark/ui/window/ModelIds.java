package org.beachmark.ui.window;

/** The ids in Application.e4xmi that code refers to, beside the public {@link Stacks}. */
public final class ModelIds {
  public static final String MIDDLE = "org.beachmark.ui.sash.middle";
  public static final String EDITORS = "org.beachmark.ui.stack.editors";
  public static final String LIBRARY = "org.beachmark.ui.part.library";
  public static final String PROPERTIES = "org.beachmark.ui.part.properties";
  public static final String PROBLEMS = "org.beachmark.ui.part.problems";

  /** The context of the keys that work on a node, and would be in the way in a text field. */
  public static final String IN_DIAGRAM = "org.beachmark.ui.context.diagram";

  private ModelIds() {}
}

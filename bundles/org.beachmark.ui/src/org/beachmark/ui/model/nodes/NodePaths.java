package org.beachmark.ui.model.nodes;

import java.util.Collections;
import java.util.List;

/**
 * Names the parts of a path, which is the list of keys that lead to a value of a study. A named
 * node has a path such as {@code [assessments, toe]}. A model that is written inside an assessment
 * is "inline", with a path such as {@code [assessments, toe, law]}, or {@code [assessments, toe,
 * failure, 0]} in a list.
 */
public final class NodePaths {
  private NodePaths() {}

  /** The section of the study that a path starts in. */
  public static String section(List<String> path) {
    return path.get(0);
  }

  /** The name of the node that a path leads to or into. */
  public static String nodeName(List<String> path) {
    return path.get(1);
  }

  /** The path of the named node that a path leads to or into. */
  public static List<String> namedNode(List<String> path) {
    return path.subList(0, 2);
  }

  /** The key of the assessment that an inline model stands under. */
  public static String inlineKey(List<String> path) {
    return path.get(2);
  }

  /** Whether a path leads to a named node itself. */
  public static boolean isNamed(List<String> path) {
    return path.size() == 2;
  }

  /** Whether a path leads to something that is written inside a named node. */
  public static boolean isInline(List<String> path) {
    return path.size() > 2;
  }

  /** Whether a path leads to or into a node of the section. */
  public static boolean isIn(List<String> path, String section) {
    return path.size() >= 2 && section(path).equals(section);
  }

  /** Whether a path leads to a named node of the section. */
  public static boolean isNamedIn(List<String> path, String section) {
    return isNamed(path) && isIn(path, section);
  }

  /** Whether a path is the other one, or leads on from it. */
  public static boolean startsWith(List<String> path, List<String> start) {
    return Collections.indexOfSubList(path, start) == 0;
  }

  /** The section that a node would have a name in: an inline model belongs under 'models'. */
  public static String sectionWhenNamed(List<String> path) {
    return isInline(path) ? "models" : section(path);
  }

  /** A node's name for people: its own, or for an inline model its key and its place in a list. */
  public static String label(List<String> path) {
    if (isNamed(path)) {
      return nodeName(path);
    }
    boolean inList = path.size() > 3;
    return inlineKey(path) + (inList ? " " + (Integer.parseInt(path.get(3)) + 1) : "");
  }
}

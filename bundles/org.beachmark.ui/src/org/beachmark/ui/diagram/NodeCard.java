package org.beachmark.ui.diagram;

import java.util.List;
import org.beachmark.report.Standing;

/**
 * What the diagram shows of a node.
 *
 * @param kind the interface of its kind, for its icon
 * @param type the name of its model or catalogue entry; empty if the title says the same
 * @param values its main values on one line
 * @param mark that it has warnings or sample values; empty if it has neither
 * @param status its verdict, its first error, or its outcome at the mean values
 * @param hasOutput whether it feeds another node, or is meant to
 * @param details all that is known of it, for a tool tip
 */
public record NodeCard(
    List<String> path,
    Class<?> kind,
    String title,
    String type,
    String values,
    List<Port> ports,
    String mark,
    Status status,
    boolean hasOutput,
    String details) {

  /** An input, with the nodes that feed it. */
  public record Port(String label, List<List<String>> sources, boolean required) {
    /** Its label, which also tells if it is empty. */
    public String text() {
      return sources.isEmpty() ? label + (required ? ": missing" : ": none") : label;
    }
  }

  /** A conclusion, which starts with its sign if it has one. */
  public record Status(String text, Standing.Tone tone) {
    static final Status NONE = new Status("", Standing.Tone.NEUTRAL);
  }
}

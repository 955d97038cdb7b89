package org.beachmark.ui.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.api.Component;
import org.beachmark.report.CellText;
import org.beachmark.report.Standing;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Labels;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;
import org.beachmark.ui.results.Finding;

/** Puts the nodes of an open study into words. */
public final class NodeCards {
  private final StudyDocument document;
  private final Pipeline pipeline;
  private final Wording wording;

  private NodeCards(StudyDocument document) {
    this.document = document;
    pipeline = document.pipeline();
    wording = pipeline.wording();
  }

  /** The cards of all nodes, in columns from left to right. */
  public static List<List<NodeCard>> of(StudyDocument document, boolean withValues) {
    NodeCards cards = new NodeCards(document);
    return document.pipeline().columns().stream()
        .map(column -> column.stream().map(path -> cards.card(path, withValues)).toList())
        .toList();
  }

  private NodeCard card(List<String> path, boolean withValues) {
    ResolvedNode node = pipeline.nodes().get(path);
    String title = wording.node(path);
    List<Problem> own =
        document.problems().stream().filter(problem -> isIn(path, problem.place().path())).toList();
    NodeCard.Status status = status(path, own);
    String values = pipeline.summary(path);
    String details =
        Stream.concat(
                Stream.of(node.label(), values, status.text()), own.stream().map(this::message))
            .filter(line -> !line.isEmpty())
            .filter(line -> !status.text().endsWith(" " + line))
            .collect(Collectors.joining("\n"));
    return new NodeCard(
        path,
        node.descriptor().<Class<?>>map(Descriptor::kind).orElse(Component.class),
        title,
        node.label().equalsIgnoreCase(title) ? "" : node.label(),
        withValues ? values : "",
        ports(path, node),
        mark(path, own),
        status,
        !NodePaths.isIn(path, "analyses")
            || pipeline.links().stream().anyMatch(link -> link.from().equals(path)),
        details);
  }

  /** One port for each key that is fed by a node, and for each that should or well might be. */
  private List<NodeCard.Port> ports(List<String> path, ResolvedNode node) {
    Map<String, List<List<String>>> sources = new LinkedHashMap<>();
    for (Pipeline.Link link : pipeline.links()) {
      if (link.to().equals(path)) {
        String key = link.slot().size() > path.size() ? link.slot().get(path.size()) : "";
        sources.computeIfAbsent(key, unfed -> new ArrayList<>()).add(link.from());
      }
    }
    // A model may leave keys to the nodes that are based on it, and lacks them only if it is
    // faulted.
    boolean mustBeWhole =
        !NodePaths.isNamedIn(path, "models") || document.state(path) == StudyDocument.State.ERROR;
    List<NodeCard.Port> ports = new ArrayList<>();
    for (Parameter parameter : Wording.inOrder(node.parameters())) {
      if (sources.containsKey(parameter.key())) {
        ports.add(new NodeCard.Port(parameter.label(), sources.remove(parameter.key()), false));
      } else if (mustBeWhole && isOpenInput(path, node, parameter)) {
        ports.add(new NodeCard.Port(parameter.label(), List.of(), parameter.required()));
      }
    }
    // What is left is a model that this one is a variant of, or stands under an unknown key.
    sources.forEach(
        (key, feeding) ->
            ports.add(
                new NodeCard.Port(key.isEmpty() ? "Based on" : Labels.words(key), feeding, false)));
    return ports;
  }

  /** The models within a model, such as a crack's weld, are chosen in its form and are no nodes. */
  private static boolean isOpenInput(List<String> path, ResolvedNode node, Parameter parameter) {
    Node value = node.keys().get(parameter.key());
    boolean hasAlternative =
        node.parameters().stream()
            .anyMatch(
                other -> other.isAlternativeTo(parameter) && node.keys().get(other.key()) != null);
    if (hasAlternative || value != null && !value.isEmpty() || node.isRuled(parameter.key())) {
      return false;
    }
    boolean isModel = parameter.shape() == Parameter.Shape.MODEL;
    boolean takesNode =
        parameter.namesNode() || isModel && NodePaths.isNamedIn(path, "assessments");
    return parameter.required() ? takesNode || isModel : takesNode && parameter.isMain();
  }

  private NodeCard.Status status(List<String> path, List<Problem> own) {
    StudyDocument.State state = document.state(path);
    Optional<Problem> error = own.stream().filter(Problem::isError).findFirst();
    if (state == StudyDocument.State.RUNNING) {
      return new NodeCard.Status("Running…", Standing.Tone.NEUTRAL);
    } else if (error.isPresent()) {
      return new NodeCard.Status(
          Standing.FAILED.sign() + " " + message(error.get()), Standing.Tone.BAD);
    } else if (NodePaths.isIn(path, "analyses")) {
      String idle = state == StudyDocument.State.ERROR ? "An input has an error" : "Not run yet";
      return Finding.of(document, NodePaths.nodeName(path))
          .map(found -> statusOf(path, found))
          .orElse(new NodeCard.Status(idle, Standing.Tone.NEUTRAL));
    }
    String headline = wording.message(path, document.headline(path));
    boolean hasVariables =
        document.validated().filter(now -> !now.study().variables().isEmpty()).isPresent();
    if (headline.isEmpty()) {
      return NodeCard.Status.NONE;
    }
    // Only an analysis can pass a detail, but a miss is shown wherever it is known.
    String sign = Standing.NOT_ACCEPTABLE.sign() + " ";
    boolean misses = headline.startsWith(sign);
    String text =
        (misses ? headline.substring(sign.length()) : headline).replace("NOT ", "NOT\u00a0");
    return new NodeCard.Status(
        (misses ? sign : "") + (hasVariables ? "At the means: " + text : CellText.sentence(text)),
        misses ? Standing.Tone.BAD : Standing.Tone.NEUTRAL);
  }

  private NodeCard.Status statusOf(List<String> path, Finding finding) {
    String text =
        finding.result().isPresent() ? finding.text() : wording.message(path, finding.text());
    return new NodeCard.Status(finding.sign() + " " + text, finding.tone());
  }

  private String mark(List<String> path, List<Problem> own) {
    boolean hasSamples =
        Objects.requireNonNull(document.root().at(path)).scalars().stream()
            .anyMatch(scalar -> scalar.sample() && isIn(path, scalar.place().path()));
    long warnings =
        own.stream()
            .filter(problem -> !problem.isError() && problem.code() != ProblemCode.SAMPLE_VALUE)
            .count();
    List<String> parts = new ArrayList<>(hasSamples ? List.of("Sample values") : List.of());
    if (warnings > 0) {
      parts.add(warnings + (warnings == 1 ? " warning" : " warnings"));
    }
    return String.join(", ", parts);
  }

  private boolean isIn(List<String> node, List<String> place) {
    return pipeline.owner(place).filter(node::equals).isPresent();
  }

  private String message(Problem problem) {
    return CellText.sentence(wording.message(problem.place().path(), problem.message()));
  }
}

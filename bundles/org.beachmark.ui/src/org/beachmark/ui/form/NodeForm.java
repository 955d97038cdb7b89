package org.beachmark.ui.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.api.Component;
import org.beachmark.api.Param;
import org.beachmark.report.Cells;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.library.Signature;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.Place;
import org.beachmark.study.yaml.Problem;
import org.beachmark.study.yaml.Problems;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlReader;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.Desk;
import org.beachmark.ui.model.Offer;
import org.beachmark.ui.model.Pipeline;
import org.beachmark.ui.model.Resolution;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.StudyEdits;
import org.beachmark.ui.model.VariableSheet;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * The form of one node, made from its descriptor. Nested models and groups are indented within it.
 */
public final class NodeForm {
  private static final String NONE = "(none)";
  private static final String NAMED = "use ";

  private final Composite body;
  private final Desk desk;
  private final StudyDocument document;
  private final List<String> path;
  private final Set<List<String>> expanded;
  private final List<FieldRow> rows = new ArrayList<>();
  private final Map<List<String>, Runnable> expanders = new HashMap<>();
  private final Label notes;

  /** Builds the form of a node, a variable or, with an empty path, the study. */
  public NodeForm(
      Composite body,
      Desk desk,
      StudyDocument document,
      List<String> path,
      Set<List<String>> expanded) {
    this.body = body;
    this.desk = desk;
    this.document = document;
    this.path = path;
    this.expanded = expanded;
    Widgets.label(body, path.isEmpty() ? "Study" : Pipeline.name(path), Theme.INK)
        .setFont(Theme.font(1.2, true));
    if (path.isEmpty()) {
      plain(body, List.of("title"), "", "Heads the report", "");
      plain(body, List.of("description"), "", "Stands under the title in the report", "");
      Widgets.label(
          body,
          "\nSelect a node to edit it. Drag from one node to another to connect them, and right-click for more.",
          Theme.QUIET);
    } else if (document.root().at(path) instanceof Node.Scalar) {
      plain(body, path, "", "A number, or an expression of other variables", "");
    } else {
      Resolution node = Resolution.at(document.root(), document.library(), path);
      Class<?> kind =
          node.descriptor().<Class<?>>map(model -> model.kind()).orElse(Component.class);
      model(
          body,
          path,
          "type",
          node.descriptor().map(model -> model.meta().doc()).orElse(""),
          kind,
          false);
    }
    notes = Widgets.label(body, "", Theme.QUIET);
    notes.setFont(Theme.font(0.8, false));
  }

  /** What decides which fields there are. While it stays the same, the form need not be rebuilt. */
  public static Object structure(StudyDocument document, List<String> path) {
    return List.of(
        path.isEmpty() ? "" : shape(Objects.requireNonNull(document.root().at(path))),
        List.copyOf(document.pipeline().nodes().keySet()));
  }

  /** The node that it shows. */
  public List<String> path() {
    return path;
  }

  /** The nodes whose further keys the user has opened. */
  public Set<List<String>> expanded() {
    return expanded;
  }

  /** Shows the present values, and each problem at the nearest field. */
  public void refresh() {
    Map<FieldRow, List<Problem>> problems = new HashMap<>();
    document
        .problems()
        .forEach(
            problem ->
                rowFor(problem.place().path())
                    .ifPresent(
                        row ->
                            problems.computeIfAbsent(row, key -> new ArrayList<>()).add(problem)));
    rows.forEach(row -> row.refresh(problems.getOrDefault(row, List.of())));
    notes.setText(
        document
            .checked()
            .flatMap(now -> now.study().modelAt(path))
            .map(
                use ->
                    use.notes().stream()
                        .map(note -> Cells.sentence(note) + ".")
                        .collect(Collectors.joining("\n")))
            .orElse("")
            .replace("&", "&&"));
  }

  /** Puts the keyboard in the field of a path below the node. */
  public void focus(List<String> field) {
    if (field.size() > path.size()) {
      expanders.getOrDefault(YamlEditor.up(field), () -> {}).run();
      rowFor(field).ifPresent(FieldRow::focus);
    }
  }

  private Optional<FieldRow> rowFor(List<String> place) {
    return rows.stream()
        .filter(row -> Collections.indexOfSubList(place, row.path()) == 0)
        .max(Comparator.comparingInt(row -> row.path().size()));
  }

  /** The choice of a model, and its keys. */
  private void model(
      Composite parent,
      List<String> at,
      String name,
      String help,
      Class<?> wanted,
      boolean optional) {
    Pipeline pipeline = document.pipeline();
    Map<String, Consumer<StudyEdits>> choices = new LinkedHashMap<>();
    if (optional) {
      choices.put(NONE, edits -> edits.set(at, ""));
    }
    pipeline
        .nodes()
        .forEach(
            (other, node) -> {
              if (other.get(0).equals("models")
                  && node.fits(wanted)
                  && !pipeline.upstream(other).contains(path)) {
                choices.put(
                    NAMED + other.get(1),
                    edits -> edits.set(at, "{use: " + YamlText.scalar(other.get(1)) + "}"));
              }
            });
    desk.offers().stream()
        .filter(offer -> wanted.isAssignableFrom(offer.descriptor().type()))
        .forEach(
            offer ->
                choices.putIfAbsent(
                    offer.entry().isPresent() ? offer.id() : offer.label(),
                    edits -> {
                      if (edits.root().at(at) == null) {
                        edits.set(at, offer.yaml());
                      } else {
                        edits.replace(at, offer);
                      }
                    }));
    Node own = document.root().at(at);
    Resolution node = Resolution.at(document.root(), document.library(), at);
    String use = own == null ? "" : own.text("use");
    boolean inherited =
        own == null
            && at.size() > 2
            && Resolution.at(document.root(), document.library(), YamlEditor.up(at))
                    .keys()
                    .get(YamlEditor.last(at))
                != null;
    String present =
        own == null
            ? inherited ? "(inherited)" : optional ? NONE : ""
            : !use.isEmpty()
                ? (use.contains("/") ? "" : NAMED) + use
                : node.descriptor()
                    .map(model -> model.meta().label())
                    .orElse("Unknown: " + own.text("type"));
    FieldRow row =
        row(
            parent,
            at,
            name,
            node.entry()
                .filter(entry -> use.contains("/"))
                .map(Catalogue.Entry::description)
                .orElse(help));
    row.choice(
        List.copyOf(choices.keySet()),
        () -> present,
        choice -> document.edit("", choices.getOrDefault(choice, edits -> {})));
    // A model that is a node of the diagram has a form of its own.
    boolean elsewhere =
        !at.equals(path)
            && (pipeline.nodes().containsKey(at)
                || own instanceof Node.Mapping mapping
                    && mapping.entries().size() == 1
                    && pipeline.nodes().containsKey(List.of("models", use)));
    if (own == null || elsewhere) {
      return;
    }
    Composite inner = at.equals(path) ? parent : indented(parent);
    node.entry()
        .ifPresent(
            entry -> {
              Widgets.sketch(inner, entry.sketch(), 220);
              entry
                  .inputs()
                  .forEach(
                      (key, input) ->
                          plain(
                              inner,
                              Place.append(at, key),
                              input.text("default"),
                              input.text("doc"),
                              input.text("unit")));
            });
    keys(inner, at, node.parameters(), node.keys(), !use.isEmpty());
    if (at.size() == 2 && at.get(0).equals("variables")) {
      row(
              inner,
              Place.append(at, "characteristic"),
              "characteristic",
              "A number, 'sd: 2' or 'quantile: 0.95'; without it the mean")
          .text(
              () -> valueAt(Place.append(at, "characteristic")).replaceAll("[{}]", ""),
              shown(node.keys().get("characteristic")),
              text ->
                  set(
                      Place.append(at, "characteristic"),
                      text.matches("\\w+: [-+.\\w]+")
                          ? "{" + text + "}"
                          : text.isEmpty() ? "" : YamlText.scalar(text)));
    }
  }

  /** Keys that are given or needed first; the others behind a link. */
  private void keys(
      Composite parent,
      List<String> at,
      List<Parameter> parameters,
      Node.Mapping merged,
      boolean inherits) {
    Predicate<Parameter> main =
        p ->
            document.root().at(Place.append(at, p.key())) != null
                || !inherits
                    && (p.required()
                        || parameters.size() <= 4
                        || !p.meta().example().isEmpty() && p.shape() == Parameter.Shape.MODEL);
    parameters.stream().filter(main).forEach(parameter -> key(parent, at, parameter, merged));
    List<Parameter> further = parameters.stream().filter(main.negate()).toList();
    if (further.isEmpty()) {
      return;
    }
    Composite more = Widgets.row(parent, 1, 0);
    Runnable open =
        () -> {
          expanders.remove(at);
          expanded.add(at);
          Widgets.clear(more);
          further.forEach(parameter -> key(more, at, parameter, merged));
        };
    if (expanded.contains(at)) {
      open.run();
      return;
    }
    expanders.put(
        at,
        () -> {
          open.run();
          refresh();
          Widgets.reflow(body);
        });
    Widgets.link(
            more,
            (inherits ? "Override: " : "More: ")
                + further.stream().map(Parameter::key).collect(Collectors.joining(", ")),
            () -> body.getDisplay().asyncExec(expanders.getOrDefault(at, () -> {})))
        .setFont(Theme.font(0.9, false));
  }

  private void key(Composite parent, List<String> owner, Parameter parameter, Node.Mapping merged) {
    List<String> at = Place.append(owner, parameter.key());
    Param meta = parameter.meta();
    String fallback =
        document.root().at(at) == null && merged.get(parameter.key()) != null
            ? shown(merged.get(parameter.key()))
            : meta.orElse().replace("[]", "");
    Parameter.Shape shape = parameter.shape();
    if (shape == Parameter.Shape.MODEL || shape == Parameter.Shape.GROUP) {
      nested(parent, at, parameter);
    } else if (parameter.list()
        || shape == Parameter.Shape.FILE
        || shape == Parameter.Shape.TEXT
        || shape == Parameter.Shape.NUMBER
        || shape == Parameter.Shape.WHOLE) {
      FieldRow row =
          row(
              parent,
              at,
              parameter.key(),
              meta.doc()
                  + (parameter.list() && shape != Parameter.Shape.FILE
                      ? " (separate with commas)"
                      : ""));
      Text text =
          row.text(
              () -> valueAt(at),
              fallback,
              typed ->
                  set(
                      at,
                      typed.isEmpty()
                          ? ""
                          : parameter.list() ? asList(typed) : YamlText.scalar(typed)));
      row.unit(meta.unit());
      if (shape == Parameter.Shape.FILE) {
        row.button("…", "Choose a file", () -> DataPreview.choose(desk, document, at));
      } else if (shape == Parameter.Shape.NUMBER
          && !parameter.list()
          && !path.get(0).matches("variables|analyses")) {
        row.button(
            "±",
            "Make it a random variable, or go to its variable",
            () -> vary(at, text.getText().isBlank() ? fallback : text.getText().strip()));
      }
    } else {
      List<String> words =
          shape == Parameter.Shape.ANALYSIS || shape == Parameter.Shape.SUBJECT
              ? document.pipeline().nodes().keySet().stream()
                  .filter(
                      other ->
                          other.size() == 2
                              && !other.equals(path)
                              && (shape == Parameter.Shape.ANALYSIS
                                  ? other.get(0).equals("analyses")
                                  : other.get(0).equals("assessments")
                                      && document
                                          .pipeline()
                                          .nodes()
                                          .get(other)
                                          .fits(parameter.type())))
                  .map(other -> other.get(1))
                  .toList()
              : parameter.choices();
      row(parent, at, parameter.key(), meta.doc())
          .choice(
              Stream.concat(parameter.optional() ? Stream.of(NONE) : Stream.empty(), words.stream())
                  .toList(),
              () ->
                  !valueAt(at).isEmpty()
                      ? valueAt(at)
                      : parameter.optional() && fallback.isEmpty() ? NONE : fallback,
              word ->
                  document.edit(
                      "", edits -> edits.set(at, word.equals(NONE) ? "" : YamlText.scalar(word))));
    }
  }

  /** A model or a group, or a list of them with links to add and remove. */
  private void nested(Composite parent, List<String> at, Parameter parameter) {
    Node given = document.root().at(at);
    boolean isModel = parameter.shape() == Parameter.Shape.MODEL;
    List<List<String>> items =
        given instanceof Node.Sequence list
            ? IntStream.range(0, list.items().size())
                .mapToObj(i -> Place.append(at, "" + i))
                .toList()
            : given == null && parameter.list() && !(isModel && parameter.required())
                ? List.of()
                : List.of(at);
    if (!items.contains(at) || !isModel) {
      row(parent, at, parameter.key(), parameter.meta().doc());
    }
    for (List<String> item : items) {
      if (isModel) {
        model(
            parent,
            item,
            item.equals(at) ? parameter.key() : "  " + (items.indexOf(item) + 1),
            item.equals(at)
                ? parameter.meta().doc()
                    + (given == null && !parameter.meta().orElse().isEmpty()
                        ? "; by default " + parameter.meta().orElse()
                        : "")
                : "",
            parameter.type(),
            !parameter.required() || !item.equals(at));
      } else {
        Composite inner = indented(parent);
        row(inner, item, parameter.list() ? "No. " + (items.indexOf(item) + 1) : "", "")
            .button(
                "Remove",
                "Remove this item",
                () -> document.edit("", edits -> edits.set(item, "")));
        keys(
            inner,
            item,
            Signature.of(parameter.type()).parameters(),
            Node.Mapping.empty(document.root().place()),
            false);
      }
    }
    if (parameter.list() && (given != null || !items.contains(at))) {
      String fresh =
          isModel
              ? desk.offers().stream()
                  .filter(offer -> parameter.type().isAssignableFrom(offer.descriptor().type()))
                  .map(Offer::yaml)
                  .findFirst()
                  .orElse("{}")
              : "{"
                  + String.join(", ", Offer.examples(Signature.of(parameter.type()).parameters()))
                  + "}";
      Widgets.link(
              parent,
              "Add to " + parameter.key(),
              () -> document.edit("", edits -> edits.append(at, fresh)))
          .setFont(Theme.font(0.9, false));
    }
  }

  private void vary(List<String> at, String value) {
    List<String> variable = List.of("variables", value);
    if (document.root().at(variable) instanceof Node.Scalar fixed) {
      document.editAndSelect(
          "",
          edits -> {
            new VariableSheet(document.library())
                .set(
                    edits,
                    List.copyOf(edits.root().children("variables").keySet()).indexOf(value),
                    1,
                    fixed.text().startsWith("-") ? "normal" : "lognormal");
            return variable;
          });
    } else if (document.root().at(variable) != null) {
      document.select(variable);
    } else {
      document.editAndSelect("", edits -> edits.makeRandom(at, value));
    }
  }

  private void plain(
      Composite parent, List<String> at, String placeholder, String help, String unit) {
    FieldRow row = row(parent, at, at.equals(path) ? "value" : YamlEditor.last(at), help);
    row.text(
        () -> valueAt(at),
        placeholder,
        text -> set(at, text.isEmpty() && !at.equals(path) ? "" : YamlText.scalar(text)));
    row.unit(unit);
  }

  private FieldRow row(Composite parent, List<String> at, String name, String help) {
    rows.removeIf(row -> row.block().isDisposed());
    rows.add(new FieldRow(parent, at, name, help));
    return rows.get(rows.size() - 1);
  }

  private void set(List<String> at, String yaml) {
    document.edit(at, edits -> edits.set(at, yaml));
  }

  private String valueAt(List<String> at) {
    return shown(document.root().at(at));
  }

  private static String shown(@Nullable Node node) {
    return node == null || node.isEmpty()
        ? ""
        : node instanceof Node.Scalar scalar
            ? scalar.text()
            : node instanceof Node.Sequence list
                ? list.items().stream().map(Node::toYaml).collect(Collectors.joining(", "))
                : node.toYaml();
  }

  /** Half-typed brackets and quotes are kept as text, so that the study stays valid YAML. */
  private static String asList(String typed) {
    Node parsed = YamlReader.parse("", "[" + typed.replaceAll("^\\[|]$", "") + "]", new Problems());
    return parsed == null ? YamlText.scalar(typed) : parsed.toYaml();
  }

  private static Composite indented(Composite parent) {
    Composite inner = Widgets.row(parent, 1, 0);
    GridLayoutFactory.fillDefaults().extendedMargins(12, 0, 0, 2).spacing(0, 4).applyTo(inner);
    inner.addListener(
        SWT.Paint,
        event -> {
          event.gc.setBackground(Theme.LINE);
          event.gc.fillRectangle(2, 0, 2, inner.getSize().y);
        });
    return inner;
  }

  private static Object shape(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return List.of(
          node.text("type"),
          node.text("use"),
          mapping.entries().entrySet().stream()
              .filter(entry -> entry.getValue().value().toYaml().matches("(?s)\\[?\\{.*"))
              .map(entry -> List.of(entry.getKey(), shape(entry.getValue().value())))
              .toList());
    }
    return node instanceof Node.Sequence list
        ? list.items().stream().map(NodeForm::shape).toList()
        : "";
  }
}

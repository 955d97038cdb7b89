package org.beachmark.ui.parts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.api.Accuracy;
import org.beachmark.api.Notes;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Result;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.ModelUse;
import org.beachmark.ui.data.RecordCharts;
import org.beachmark.ui.library.ItemSketches;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.ValidatedStudy;
import org.beachmark.ui.model.nodes.DerivedValues;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.widgets.ChartView;
import org.beachmark.ui.widgets.Dialogs;
import org.beachmark.ui.widgets.SketchView;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;

/** The sketch and the charts of the selected node, one at a time. */
final class NodePictures {
  private static final String SKETCH = "Sketch";

  private final Composite body;
  private final Link choice;
  private final SketchView sketch;
  private final ChartView chart;
  private final Runnable onChange;
  private final Map<String, Chart> charts = new LinkedHashMap<>();
  private boolean hasSketch;
  private String chosen = SKETCH;
  private Object shownModel = "";

  /** The check and the node that the latest pictures were asked for. */
  private Object inputs = "";

  NodePictures(Composite parent, Supplier<Dialogs> dialogs, Runnable onChange) {
    this.onChange = onChange;
    body = parent;
    choice = new Link(parent, SWT.WRAP);
    choice.setFont(Theme.font(0.9, false));
    choice.setForeground(Theme.INK);
    choice.setLinkForeground(Theme.ACCENT);
    choice.addListener(
        SWT.Selection,
        event -> {
          chosen = names().get(Integer.parseInt(event.text));
          arrange();
        });
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 0)
        .hint(60, SWT.DEFAULT)
        .applyTo(choice);
    sketch = new SketchView(parent);
    chart = new ChartView(parent, dialogs);
    for (Control picture : List.of(sketch.control(), chart.control())) {
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(picture);
    }
    arrange();
  }

  boolean isEmpty() {
    return names().isEmpty();
  }

  void clear() {
    inputs = "";
    hasSketch = false;
    charts.clear();
    arrange();
  }

  /** Shows a node, and marks the dimension that the selection lies in. */
  void show(StudyDocument document, List<String> node) {
    List<String> selection = document.selection();
    sketch.mark(
        NodePaths.startsWith(selection, node)
            ? selection.subList(node.size(), selection.size())
            : List.of());
    Optional<BoundStudy> study = document.validated().map(ValidatedStudy::study);
    Object now = List.of(study, node, itemAt(document, node));
    if (now.equals(inputs)) {
      return;
    }
    // The latest check may still be that of the model which stood here before.
    Optional<ModelUse> use =
        study
            .filter(
                bound ->
                    node.isEmpty()
                        || ResolvedNode.at(bound.root(), bound.library(), node)
                            .label()
                            .equals(
                                ResolvedNode.at(document.root(), document.library(), node).label()))
            .flatMap(bound -> bound.modelAt(node));
    Optional<LibraryItem> item = itemAt(document, node);
    boolean isSameModel = List.of(document, node, item).equals(shownModel);
    shownModel = List.of(document, node, item);
    if (use.isEmpty()) {
      // A field is empty for a moment while it is typed over, and the picture should not blink.
      if (!isSameModel || document.isChecked() && !hasSketch) {
        clear();
        hasSketch =
            sketch.showThumbnail(
                () -> item.flatMap(known -> ItemSketches.ifSound(known, document.library())));
        arrange();
      }
      inputs = "";
      return;
    }
    inputs = now;

    hasSketch = sketch.show(use.get(), DerivedValues.entryInputs(study.orElseThrow(), node));
    Widgets.inBackground(
        "Pictures",
        body,
        () -> chartsOf(use.get(), study.orElseThrow()),
        found -> {
          if (now.equals(inputs)) {
            charts.clear();
            found.forEach(one -> charts.put(one.name().replaceFirst(",.*", ""), one));
            arrange();
            onChange.run();
          }
        });
  }

  private static Optional<LibraryItem> itemAt(StudyDocument document, List<String> path) {
    return document
        .pipeline()
        .owner(path)
        .map(document.pipeline().nodes()::get)
        .flatMap(
            node ->
                node.descriptor()
                    .map(
                        model ->
                            new LibraryItem(
                                node.entry().map(Catalogue.Entry::id).orElse(model.id()),
                                node.label(),
                                model,
                                node.entry())));
  }

  private List<String> names() {
    return Stream.concat(
            hasSketch ? Stream.of(SKETCH) : Stream.<String>empty(), charts.keySet().stream())
        .toList();
  }

  private void arrange() {
    List<String> names = names();
    String front = names.contains(chosen) || names.isEmpty() ? chosen : names.get(0);
    choice.setText(
        IntStream.range(0, names.size())
            .mapToObj(
                i -> {
                  String name = names.get(i).replace("&", "&&").replace('<', '‹');
                  return names.get(i).equals(front)
                      ? name
                      : "<a href=\"" + i + "\">" + name + "</a>";
                })
            .collect(Collectors.joining("  ·  ")));
    Widgets.show(choice, names.size() > 1);
    Widgets.show(sketch.control(), hasSketch && front.equals(SKETCH));
    Widgets.show(chart.control(), charts.containsKey(front));
    chart.show(charts.containsKey(front) ? Optional.of(charts.get(front)) : Optional.empty());
    body.layout();
  }

  /** An assessment shows the first chart of its calculation at the mean values. */
  private static List<Chart> chartsOf(ModelUse use, BoundStudy study) {
    try {
      List<Chart> found = new ArrayList<>(RecordCharts.of(use, study));
      use.typical().preview().ifPresent(found::add);
      if (found.isEmpty() && use.typical() instanceof Assessment assessment) {
        Result.Builder result = new Result.Builder();
        assessment.report(Trial.of(Accuracy.FINE, Notes.NONE), result);
        return result.build().charts().stream().limit(1).toList();
      }
      return found;
    } catch (RuntimeException | LinkageError e) {
      // The result below the pictures names the cause.
      return List.of();
    }
  }
}

package org.beachmark.ui.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Table;
import org.beachmark.report.CellText;
import org.beachmark.study.library.Library;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.nodes.StudyInput;
import org.beachmark.ui.model.nodes.Wording;

/** Puts labels where a result has the keys of its study, as a sweep has in its headings. */
public final class ResultWords {
  private final Wording wording;
  private final List<StudyInput> inputs;

  /** Speaks of the study with this tree. */
  public ResultWords(Node root, Library library) {
    wording = new Wording(root, library);
    inputs = StudyInput.all(root, library);
  }

  /** The name of an analysis or a batch. */
  public String name(String analysis) {
    return wording.node(List.of("analyses", analysis));
  }

  /** A note or a warning of an analysis, as a sentence. */
  public String sentence(String analysis, String message) {
    return CellText.sentence(wording.message(List.of("analyses", analysis), message)) + ".";
  }

  /** A table whose headings are labels, as are the errors and warnings in a ranking's rows. */
  public Table table(Table table) {
    List<Field> columns =
        table.columns().stream()
            .map(
                column ->
                    input(column.label())
                        .filter(any -> column.key().matches("set\\d+"))
                        .map(input -> new Field(column.key(), input.label(), input.unit()))
                        .orElse(column))
            .toList();
    int[] messages =
        IntStream.range(0, columns.size())
            .filter(i -> Set.of("headline", "warnings").contains(columns.get(i).key()))
            .toArray();
    Map<Object, Object> worded = new HashMap<>();
    List<List<Object>> rows = new ArrayList<>();
    for (List<Object> row : table.rows()) {
      List<Object> cells = new ArrayList<>(row);
      for (int column : messages) {
        cells.set(
            column,
            worded.computeIfAbsent(
                row.get(column),
                cell -> cell instanceof String text ? wording.message(List.of(), text) : cell));
      }
      rows.add(cells);
    }
    return new Table(table.key(), table.title(), columns, rows);
  }

  /** A chart whose horizontal axis is named by the label of the input that runs along it. */
  public Chart chart(Chart chart) {
    return input(chart.x().label())
        .filter(any -> chart.x().unit().isEmpty())
        .map(
            input ->
                new Chart(
                    chart.title(),
                    new Axis(input.label(), input.unit(), chart.x().logarithmic()),
                    chart.y(),
                    chart.series()))
        .orElse(chart);
  }

  private Optional<StudyInput> input(String setting) {
    return inputs.stream()
        .filter(
            input ->
                input.setting().equals(setting) || String.join(".", input.path()).equals(setting))
        .findFirst();
  }
}

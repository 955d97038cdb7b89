package org.beachmark.ui.model.batch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.report.CellText;
import org.beachmark.ui.model.nodes.NumberText;

/**
 * What a column of the table of details does in a study.
 *
 * @param heading as it stands in the table's file
 * @param input what it sets; empty for names, remarks, and a heading that fits nothing
 * @param unit the unit of its cells, unless they state their own; may be empty
 * @param fault why it cannot be calculated as it is; empty if it can
 */
public record BatchColumn(String heading, Optional<BatchInput> input, String unit, String fault) {
  /** Whether it holds names or remarks. */
  public boolean isLabel() {
    return input.isEmpty() && fault.isEmpty();
  }

  /** Its name for people, with only so many steps of its place. */
  public String name(int steps) {
    if (input.isEmpty()) {
      String text = heading.replaceFirst("^# *", "");
      return heading.equals(BatchTable.NAME) ? "Detail" : CellText.sentence(text);
    }
    List<String> all = List.of(input.get().label().split(" › "));
    return String.join(" › ", all.subList(Math.max(0, all.size() - steps), all.size()));
  }

  /** A cell for people: a choice by its name. */
  public String shown(String cell) {
    return input.map(one -> one.choices().getOrDefault(cell, cell)).orElse(cell);
  }

  /** The cell for what was typed or pasted: a choice by its value. */
  public String stored(String typed) {
    return input.stream()
        .flatMap(one -> one.choices().entrySet().stream())
        .filter(choice -> choice.getValue().equalsIgnoreCase(typed))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(typed);
  }

  /** The study's value, which an empty cell keeps; with its unit unless that is the given one. */
  public String kept(String impliedUnit) {
    String value = input.map(BatchInput::value).orElse("");
    String own = input.map(BatchInput::unit).orElse("");
    return NumberText.isPlain(value) && !own.isEmpty() && !own.equals(impliedUnit)
        ? value + " " + own
        : shown(value);
  }
}

package org.beachmark.ui.model.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.beachmark.api.InvalidInput;
import org.beachmark.ui.model.nodes.NumberText;

/** Reads what a spreadsheet puts on the clipboard, and the numbers in it. */
final class PastedCells {
  private static final CSVFormat TABBED = CSVFormat.TDF.builder().setIgnoreEmptyLines(false).get();
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?\\d+)([.,])(\\d+)((?:[eE][-+]?\\d+)?)( *[\\p{L}°%][^,]*)?");

  private PastedCells() {}

  /** The rows of cells, without the empty ones at the end. */
  static List<List<String>> rows(String text) {
    List<List<String>> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, TABBED)) {
      parser.forEach(line -> rows.add(line.stream().map(PastedCells::tidy).toList()));
    } catch (IOException | UncheckedIOException strayQuote) {
      rows.clear();
      text.lines()
          .forEach(
              line -> rows.add(Stream.of(line.split("\t", -1)).map(PastedCells::tidy).toList()));
    }
    while (!rows.isEmpty() && String.join("", rows.get(rows.size() - 1)).isEmpty()) {
      rows.remove(rows.size() - 1);
    }
    return rows;
  }

  /** Whether a cell is a number in any spelling, with or without a unit. */
  static boolean isNumber(String cell) {
    return NumberText.isLiteral(cell) || NumberText.isLiteral(cell.replace(',', '.'));
  }

  /**
   * What gives each of these cells a decimal point. A sign before exactly three digits may separate
   * thousands, so the other cells must show which sign is the decimal one.
   */
  static UnaryOperator<String> withDecimalPoints(List<String> cells) {
    Set<String> decimalSigns =
        cells.stream()
            .map(NUMBER::matcher)
            .filter(number -> number.matches() && !mayGroupThousands(number))
            .map(number -> String.valueOf(number.group(2)))
            .collect(Collectors.toSet());
    return cell -> {
      Matcher number = NUMBER.matcher(cell);
      if (!number.matches()) {
        return cell;
      }
      boolean isClear =
          ",".equals(number.group(2))
              ? decimalSigns.equals(Set.of(","))
              : !decimalSigns.contains(",");
      if (mayGroupThousands(number) && !isClear) {
        throw new InvalidInput(
            "",
            "nothing was entered, since “"
                + cell
                + "” may be "
                + cell.replace(',', '.')
                + " or "
                + cell.replaceFirst("[.,]", "")
                + "; write it with no thousands separator, and with a decimal point");
      }
      return cell.replace(',', '.');
    };
  }

  private static boolean mayGroupThousands(Matcher number) {
    return number.group().matches("[-+]?[1-9]\\d{0,2}[.,]\\d{3}(?!\\d|[eE][-+]?\\d).*");
  }

  private static String tidy(String cell) {
    return cell.replace('\u2212', '-').replaceAll("[\\s\u00a0]+", " ").strip();
  }
}

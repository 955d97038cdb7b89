package org.beachmark.data.table;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Param;
import org.beachmark.api.result.Figures;
import org.beachmark.data.text.LineScanner;

/** How to read a table where the file itself does not tell. */
public record TableFormat(
    @Param(
            label = "Decimal sign",
            doc = "Decimal sign of the file, if it cannot be told from the numbers",
            section = Param.Section.READING)
        Optional<Decimal> decimal,
    @Param(
            label = "Sheet",
            doc = "Sheet of a workbook, by name or number",
            section = Param.Section.READING)
        Optional<String> sheet,
    @Param(
            label = "Separator",
            doc = "What separates the cells, if not what the file suggests",
            section = Param.Section.READING)
        Optional<Separator> separator,
    @Param(
            label = "Code page",
            doc = "Code page of a file that is not Unicode, such as windows-1250",
            section = Param.Section.READING)
        Optional<String> encoding,
    @Param(
            label = "First line of data",
            doc = "The first line of data, if not what the file suggests",
            section = Param.Section.READING)
        OptionalDouble dataLine,
    @Param(
            label = "Rows of sums",
            doc = "Whether to skip a row that looks like the sum of the others, as is usual",
            section = Param.Section.READING)
        Optional<Sums> sums) {
  /** Everything is to be told from the file. */
  public static final TableFormat AUTOMATIC =
      new TableFormat(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          OptionalDouble.empty(),
          Optional.empty());

  /** Checks that the data start among the lines from which the layout is told. */
  public TableFormat {
    double line = dataLine.orElse(1);
    if (!(line >= 1 && line <= 1000 && line == Math.rint(line))) {
      throw new InvalidInput(
          "dataLine",
          "the data cannot start on line " + Figures.of(line) + "; give a line from 1 to 1000");
    }
  }

  /** The sign before a number's fraction. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** What stands between cells. */
  public enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    BLANKS(LineScanner.BLANKS),
    NONE(LineScanner.NONE);

    private final byte delimiter;

    Separator(int delimiter) {
      this.delimiter = (byte) delimiter;
    }

    byte delimiter() {
      return delimiter;
    }
  }

  /** What becomes of a row that looks like a row of sums. */
  public enum Sums {
    SKIP,
    KEEP
  }

  /** The first line of data; 0 if it is to be told from the file. */
  public int firstLine() {
    return (int) dataLine.orElse(0);
  }

  Optional<Charset> charset() {
    try {
      return encoding.map(Charset::forName);
    } catch (IllegalArgumentException e) {
      throw new InvalidInput(
          "encoding",
          "'"
              + encoding.orElse("")
              + "' is no known encoding; give one such as UTF-8 or windows-1250");
    }
  }
}

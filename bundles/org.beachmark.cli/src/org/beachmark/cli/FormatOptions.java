package org.beachmark.cli;

import java.util.Optional;
import org.beachmark.data.TableFormat;
import picocli.CommandLine.Option;

/** How to read a table where the file does not tell. */
final class FormatOptions {
  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal sign, if the numbers do not show it.")
  Optional<TableFormat.Decimal> decimal = Optional.empty();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or number.")
  Optional<String> sheet = Optional.empty();

  TableFormat get() {
    return new TableFormat(decimal, sheet);
  }
}

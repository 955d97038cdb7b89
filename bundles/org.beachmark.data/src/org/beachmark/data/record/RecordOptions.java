package org.beachmark.data.record;

import java.util.List;
import java.util.Optional;
import org.beachmark.api.Inline;
import org.beachmark.api.Param;
import org.beachmark.api.record.RecordReader;
import org.beachmark.data.rainflow.Residue;
import org.beachmark.data.table.TableFormat;

/** How to read and count a record. */
public record RecordOptions(
    @Param(
            label = "Column or channel",
            doc = "The column or channel to count, by name or number",
            section = Param.Section.MAIN,
            role = Param.Role.COLUMN)
        Optional<String> column,
    @Param(
            label = "Unclosed reversals",
            doc = "What becomes of the reversals that close no cycle",
            orElse = "half")
        Residue residue,
    @Param(
            label = "At a gap",
            doc = "What to do at a missing value or a jump in time",
            orElse = "refuse",
            section = Param.Section.READING)
        Gaps gaps,
    @Param(
            label = "Files are one record",
            doc = "Whether several files are pieces of one record, in order",
            orElse = "true",
            section = Param.Section.READING)
        boolean joined,
    @Param(
            label = "Unit of the record",
            doc = "Unit of the record, in place of what the file says; without either it is MPa",
            section = Param.Section.READING)
        Optional<String> unit,
    @Param(
            label = "Column of times",
            doc = "The column of times, by name or number, or none",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> timeColumn,
    @Param(
            label = "Unit of time",
            doc = "Unit of its times, such as ms or days; if nothing states it, it is s",
            section = Param.Section.READING)
        Optional<String> timeUnit,
    @Param(
            label = "Marks of missing values",
            doc = "Numbers that stand for a missing value, such as -7999",
            orElse = "[]",
            section = Param.Section.READING)
        List<Double> missing,
    @Param(
            label = "File format",
            doc = "The reader of the file's format, if none recognises it, or several do",
            section = Param.Section.READING)
        Optional<RecordReader> reader,
    @Inline TableFormat format) {
  /** Everything is to be told from the file. */
  public static RecordOptions of(Residue residue, Gaps gaps) {
    return new RecordOptions(
        Optional.empty(),
        residue,
        gaps,
        true,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        TableFormat.AUTOMATIC);
  }

  /** What to do where values are missing. */
  public enum Gaps {
    /** Stop with the line. */
    REFUSE,
    /** Join the values on both sides. */
    SKIP,
    /** Count both sides as records of their own. */
    SPLIT
  }
}

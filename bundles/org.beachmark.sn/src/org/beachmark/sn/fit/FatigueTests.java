package org.beachmark.sn.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.DataFile;
import org.beachmark.api.Inline;
import org.beachmark.api.Param;
import org.beachmark.data.columns.RangeOptions;
import org.beachmark.data.table.Findings;
import org.beachmark.data.table.TableFile;
import org.beachmark.data.table.TableFormat;

/** A table of constant-amplitude tests. */
public record FatigueTests(
    @Param(label = "Test data", doc = "A table of stress range, cycles and outcome") DataFile file,
    @Param(
            label = "Column of stress",
            doc = "Its column of stress ranges, by name or number",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> stressColumn,
    @Param(
            label = "Column of cycles",
            doc = "Its column of cycles, by name or number",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> cyclesColumn,
    @Param(
            label = "Column of outcomes",
            doc = "Its column that tells run-outs from failures, by name or number, or none",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> outcomeColumn,
    @Param(
            label = "Marks of a run-out",
            doc = "What marks a run-out in that column",
            orElse = "[]",
            section = Param.Section.READING)
        List<String> runOutCode,
    @Param(
            label = "Marks of a failure",
            doc = "What marks a failure in that column",
            orElse = "[]",
            section = Param.Section.READING)
        List<String> failureCode,
    @Param(label = "Run-out at", doc = "Tests that reach so many cycles are run-outs", above = 0)
        OptionalDouble runOutAt,
    @Param(
            label = "Column of counts",
            doc = "Its column of how many specimens a row stands for, by name or number, or none",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> countColumn,
    @Inline RangeOptions stresses,
    @Param(
            label = "Stress ratio",
            symbol = "R",
            doc = "Stress ratio of the tests, for a file of maxima",
            below = 1,
            section = Param.Section.READING)
        OptionalDouble ratio,
    @Param(
            label = "Unit of the lives",
            doc =
                "Unit of the lives, in place of what the file says: cycles, reversals, thousands or millions",
            section = Param.Section.READING)
        Optional<String> cyclesUnit,
    @Inline TableFormat format) {
  /** One specimen. */
  record Test(double range, double cycles, boolean runOut) {}

  /** The tests, and how they were read. */
  record Loaded(List<Test> tests, Findings findings) {}

  Loaded load() {
    return file.read(
        Loaded.class, this, path -> new TestTable(TableFile.open(path, format), this).read());
  }
}

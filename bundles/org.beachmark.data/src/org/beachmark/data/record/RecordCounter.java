package org.beachmark.data.record;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.beachmark.api.Notes;
import org.beachmark.api.record.RecordReader;
import org.beachmark.api.record.Samples;
import org.beachmark.data.rainflow.CycleSink;
import org.beachmark.data.rainflow.RainflowCounter;
import org.beachmark.data.table.Findings;
import org.beachmark.data.text.FileBytes;

/** Streams the files of a record through a rainflow counter. */
public final class RecordCounter {
  private static final double LARGEST_VALUE = 1e90;
  private static final int FIRST_SAMPLES = 2000;
  private final List<Path> files;
  private final RecordOptions options;
  private final List<RecordReader> readers;
  private final Opened first;
  private final double[] missing;
  private final double[] block = new double[4096];
  private final Seams seams;
  private final Envelope envelope = new Envelope();
  private int filled;
  private long samples;
  private long gaps;
  private double seconds;
  private boolean timed = true;

  /**
   * What was read.
   *
   * @param samples the number of values
   * @param seconds the record's duration, if all its files have times
   * @param unit what the values are
   * @param findings how the files were read and counted
   */
  public record Summary(
      long samples, OptionalDouble seconds, SignalUnit unit, List<Findings> findings) {
    /** Passes the findings on. */
    public void tell(Notes notes) {
      findings.forEach(found -> found.tell(notes));
    }
  }

  private record Opened(Path path, FileBytes file, Signal signal) {}

  /**
   * Opens the first file.
   *
   * @param readers the installed readers that need no key
   */
  public RecordCounter(List<Path> files, RecordOptions options, List<RecordReader> readers) {
    this.files = files;
    this.options = options;
    this.readers = readers;
    missing = options.missing().stream().mapToDouble(code -> code).toArray();
    seams = new Seams(options.joined());
    first = open(files.get(0));
  }

  /** What the values are. */
  public SignalUnit unit() {
    return first.signal.unit();
  }

  /** Counts the files in their own unit. Call it once. */
  public Summary count(CycleSink sink) {
    RainflowCounter counter = new RainflowCounter(sink);
    List<Findings> findings = new ArrayList<>();
    for (Path file : files) {
      Opened opened = findings.isEmpty() ? first : open(file);
      if (!opened.signal.unit().equalsInSize(unit())) {
        throw opened.file.fault(
            "its unit '"
                + opened.signal.unit().text()
                + "' differs from that of the files before it; give all in one unit");
      }
      try {
        findings.add(read(opened, counter));
      } catch (IOException e) {
        throw opened.file.fault(String.valueOf(e.getMessage()));
      }
      if (!options.joined()) {
        finish(counter);
      }
    }
    finish(counter);
    findings.get(findings.size() - 1).note(describeCounting());
    return new Summary(
        samples,
        timed && seconds > 0 ? OptionalDouble.of(seconds) : OptionalDouble.empty(),
        unit(),
        List.copyOf(findings));
  }

  /** The outline of what has been counted, in the files' own unit. */
  public List<Envelope.Point> envelope() {
    return envelope.points();
  }

  private Opened open(Path path) {
    FileBytes file = FileBytes.of(path);
    return new Opened(path, file, Signal.of(file, options, readers));
  }

  private Findings read(Opened opened, RainflowCounter counter) throws IOException {
    double[] firstTimes =
        options.timeColumn().equals(Optional.of("none"))
            ? new double[0]
            : firstTimes(opened.signal);
    boolean hasTimes = Arrays.stream(firstTimes).anyMatch(Double::isFinite);
    RecordClock clock = new RecordClock(firstTimes);
    Outliers outliers = new Outliers();
    long before = samples;
    long index = 0;
    boolean lines = false;
    double origin;
    try (Samples sample = opened.signal.samples()) {
      while (sample.next()) {
        index++;
        double time = hasTimes ? sample.seconds() : 0;
        if (hasTimes && clock.jumps(time)) {
          gap(opened, sample, index, "the time jumps or runs backwards", counter);
        }
        double value = sample.value();
        if (!(Math.abs(value) < LARGEST_VALUE) || isMissing(value) || Double.isNaN(time)) {
          gap(
              opened,
              sample,
              index,
              Double.isNaN(time)
                  ? "the sample has no time"
                  : opened.signal.name() + " has no usable value",
              counter);
          continue;
        }
        if (outliers.isExtreme(value)) {
          lines = sample.line() > 0;
          outliers.add(value, lines ? sample.line() : index);
        }
        block[filled++] = value;
        samples++;
        if (filled == block.length) {
          flush(counter);
        }
      }
      origin = sample.origin();
    }
    if (samples == before) {
      throw opened.file.fault(
          opened.signal.name() + " holds no values; check that it is the right one");
    }
    double duration = clock.duration(samples - before);
    timed &= duration > 0;
    seconds += duration;
    Findings findings = opened.signal.account(samples - before);
    clock.review(findings);
    seams.add(opened.path, opened.signal.name(), clock, origin, findings);
    outliers.review(samples - before, lines ? "line" : "sample", findings);
    return findings;
  }

  private static double[] firstTimes(Signal signal) throws IOException {
    DoubleStream.Builder times = DoubleStream.builder();
    try (Samples sample = signal.samples()) {
      for (int i = 0; i < FIRST_SAMPLES && sample.next(); i++) {
        times.add(sample.seconds());
      }
    }
    return times.build().toArray();
  }

  /** A code in a binary file has been through single precision. */
  private boolean isMissing(double value) {
    for (double code : missing) {
      if (value == code || value == (float) code) {
        return true;
      }
    }
    return false;
  }

  private void gap(
      Opened opened, Samples sample, long index, String cause, RainflowCounter counter) {
    if (options.gaps() == RecordOptions.Gaps.REFUSE) {
      String message = cause + "; repair the record, or set 'gaps' to skip or split";
      throw sample.line() > 0
          ? opened.file.fault(sample.line(), message)
          : opened.file.fault("sample " + index + ": " + message);
    }
    gaps++;
    if (options.gaps() == RecordOptions.Gaps.SPLIT) {
      finish(counter);
    }
  }

  private String describeCounting() {
    String text = "rainflow counting; " + options.residue().describe();
    if (files.size() != 1) {
      text +=
          options.joined()
              ? "; the files are joined in order"
              : "; each file is a record of its own";
    }
    if (gaps > 0) {
      String effect =
          options.gaps() == RecordOptions.Gaps.SKIP ? "were skipped" : "split the record";
      text += "; " + gaps + " missing values or jumps in time " + effect;
    }
    return text;
  }

  private void flush(RainflowCounter counter) {
    envelope.add(block, filled);
    counter.add(block, 0, filled);
    filled = 0;
  }

  private void finish(RainflowCounter counter) {
    flush(counter);
    counter.finish(options.residue());
  }
}

package org.beachmark.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.CrackPath;

/** Turns the steps of one crack into its path. */
final class PathRecorder implements Consumer<Step> {
  /** The spacing of a path's points in ln(a c). */
  private static final double SPACING = 0.1;

  private final Crack start;
  private final List<Step> steps = new ArrayList<>();

  PathRecorder(Crack start) {
    this.start = start;
  }

  @Override
  public void accept(Step step) {
    steps.add(step);
  }

  CrackPath path(End end, String ending) {
    List<Crack> cracks = new ArrayList<>(List.of(start));
    DoubleStream.Builder ages = DoubleStream.builder().add(0);
    double since = 0;
    for (Step step : steps) {
      since += step.length();
      int pieces = since < SPACING / 2 ? 0 : (int) Math.ceil(step.length() / SPACING);
      for (int i = 1; i <= pieces; i++) {
        double part = (double) i / pieces;
        double age = step.ageAt(part);
        if (age < end.age() * (1 - 1e-9)) {
          cracks.add(
              new Crack(
                  Math.exp(step.xAt(part)), start.halfLength() > 0 ? Math.exp(step.yAt(part)) : 0));
          ages.add(age);
        }
        since = 0;
      }
    }
    if (end.age() > 0) {
      cracks.add(end.crack());
      ages.add(end.age());
    }
    return new CrackPath(ages.build().toArray(), cracks, end.life(), ending);
  }
}

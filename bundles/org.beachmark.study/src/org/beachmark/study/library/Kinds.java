package org.beachmark.study.library;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.beachmark.api.Kind;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.crack.DetectionCurve;
import org.beachmark.api.crack.FailureCriterion;
import org.beachmark.api.crack.FailureCurve;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.ResistanceCurve;
import org.beachmark.api.crack.StressProfile;
import org.beachmark.api.crack.Toughness;
import org.beachmark.api.crack.Weld;
import org.beachmark.api.load.SnCurve;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.record.RecordReader;
import org.beachmark.api.reliability.Distribution;
import org.beachmark.api.reliability.Solver;

/** Finds the kind of a model's class. */
public final class Kinds {
  /** The kinds of the API, in the order in which they are shown. */
  public static final List<Class<?>> BUILT_IN =
      List.of(
          Spectrum.class,
          RecordReader.class,
          SnCurve.class,
          Geometry.class,
          Weld.class,
          StressProfile.class,
          GrowthLaw.class,
          ResistanceCurve.class,
          FailureCriterion.class,
          FailureCurve.class,
          Toughness.class,
          DetectionCurve.class,
          Assessment.class,
          Distribution.class,
          Solver.class,
          Analysis.class);

  private Kinds() {}

  /** The interface marked {@link Kind} that the type is or extends. */
  public static Optional<Class<?>> of(Class<?> type) {
    if (type.isAnnotationPresent(Kind.class)) {
      return Optional.of(type);
    }
    return Arrays.stream(type.getInterfaces()).flatMap(parent -> of(parent).stream()).findFirst();
  }

  /** The name of the type's kind. */
  public static String label(Class<?> type) {
    return declared(type).map(Kind::label).orElse(type.getSimpleName());
  }

  /** The same with a capital, to head a field or a group. */
  public static String heading(Class<?> type) {
    String label = label(type);
    return Character.toUpperCase(label.charAt(0)) + label.substring(1);
  }

  static Optional<Kind> declared(Class<?> type) {
    return of(type).flatMap(kind -> Optional.ofNullable(kind.getAnnotation(Kind.class)));
  }
}

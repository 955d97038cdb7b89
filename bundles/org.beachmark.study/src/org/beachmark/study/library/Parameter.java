package org.beachmark.study.library;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.api.DataFile;
import org.beachmark.api.Param;
import org.beachmark.api.assess.AnalysisName;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.result.Figures;

/**
 * A key of a model, derived from a component of its record.
 *
 * @param key its name in the file
 * @param shape what a value is
 * @param type the value's class, or for a subject that of the assessment it needs
 * @param optional whether it is an Optional or an OptionalDouble
 * @param list whether it is a list of such values
 * @param meta what its author declared
 */
public record Parameter(
    String key, Shape shape, Class<?> type, boolean optional, boolean list, Param meta) {
  private static final Map<Class<?>, Shape> PLAIN_SHAPES =
      Map.ofEntries(
          Map.entry(double.class, Shape.NUMBER),
          Map.entry(Double.class, Shape.NUMBER),
          Map.entry(OptionalDouble.class, Shape.NUMBER),
          Map.entry(int.class, Shape.WHOLE),
          Map.entry(long.class, Shape.WHOLE),
          Map.entry(boolean.class, Shape.FLAG),
          Map.entry(String.class, Shape.TEXT),
          Map.entry(DataFile.class, Shape.FILE),
          Map.entry(Subject.class, Shape.SUBJECT),
          Map.entry(AnalysisName.class, Shape.ANALYSIS));

  /** What a value is. */
  public enum Shape {
    NUMBER,
    WHOLE,
    FLAG,
    TEXT,
    CHOICE,
    FILE,
    MODEL,
    GROUP,
    SUBJECT,
    ANALYSIS
  }

  static Parameter of(RecordComponent component) {
    if (!component.isAnnotationPresent(Param.class)) {
      throw new IllegalArgumentException(
          "its component '" + component.getName() + "' lacks @Param");
    }
    Param meta = component.getAnnotation(Param.class);
    Class<?> outer = component.getType();
    boolean wrapped = outer == List.class || outer == Optional.class;
    Type inner = wrapped ? argument(component.getGenericType()) : component.getGenericType();
    Class<?> type = raw(inner);
    Shape shape = shapeOf(type, component.getName());
    return new Parameter(
        component.getName(),
        shape,
        shape == Shape.SUBJECT ? raw(argument(inner)) : type,
        outer == Optional.class || outer == OptionalDouble.class,
        outer == List.class,
        meta);
  }

  /** Its name for people, with its symbol. */
  public String label() {
    return Labels.of(key, meta.label(), meta.doc(), meta.symbol());
  }

  /** Whether it should be thought about in every use of its model. */
  public boolean isMain() {
    return required() || meta.section() == Param.Section.MAIN;
  }

  /** Whether its value is the name of an assessment or an analysis. */
  public boolean namesNode() {
    return shape == Shape.SUBJECT || shape == Shape.ANALYSIS;
  }

  /** Whether either of two keys of one model is declared to stand in place of the other. */
  public boolean isAlternativeTo(Parameter other) {
    return List.of(meta.insteadOf()).contains(other.key)
        || List.of(other.meta.insteadOf()).contains(key);
  }

  /** Whether a study must give it. */
  public boolean required() {
    return !optional && meta.orElse().isEmpty();
  }

  /**
   * The words for an enum's constants, in their order. Short ones are symbols, and keep their case.
   */
  public List<String> choices() {
    if (shape != Shape.CHOICE) {
      return shape == Shape.FLAG ? List.of("true", "false") : List.of();
    }
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> ((Enum<?>) constant).name())
        .map(name -> name.length() <= 2 ? name : name.toLowerCase(Locale.ROOT).replace('_', '-'))
        .toList();
  }

  /** Whether a number is finite and within the bounds. */
  public DoublePredicate admitted() {
    double above = meta.above();
    double atLeast = meta.atLeast();
    double below = meta.below();
    double atMost = meta.atMost();
    return value -> value > above && value >= atLeast && value < below && value <= atMost;
  }

  /** The bounds in words; empty if there are none. */
  public String bounds() {
    String[] words = {"above ", "at least ", "below ", "at most "};
    double[] limits = {meta.above(), meta.atLeast(), meta.below(), meta.atMost()};
    return IntStream.range(0, limits.length)
        .filter(i -> Double.isFinite(limits[i]))
        .mapToObj(i -> words[i] + Figures.of(limits[i]))
        .collect(Collectors.joining(" and "));
  }

  /** What may be given, in words. */
  public String expected() {
    String one =
        switch (shape) {
          case NUMBER -> ("a number " + bounds()).strip();
          case WHOLE -> ("a whole number " + bounds()).strip();
          case FLAG, CHOICE -> "one of " + String.join(", ", choices());
          case TEXT -> "text";
          case FILE -> "a file";
          case MODEL -> "a model of the kind " + Kinds.label(type);
          case GROUP ->
              "{"
                  + Signature.of(type).parameters().stream()
                      .map(Parameter::key)
                      .collect(Collectors.joining(", "))
                  + "}";
          case SUBJECT -> "the name of an assessment";
          case ANALYSIS -> "the name of an analysis";
        };
    return list ? "a list, each " + one : one;
  }

  private static Shape shapeOf(Class<?> type, String key) {
    if (PLAIN_SHAPES.containsKey(type)) {
      return PLAIN_SHAPES.get(type);
    } else if (type.isEnum()) {
      return Shape.CHOICE;
    } else if (Kinds.of(type).isPresent()) {
      return Shape.MODEL;
    } else if (type.isRecord()) {
      return Shape.GROUP;
    }
    throw new IllegalArgumentException(
        "its parameter '"
            + key
            + "' has the type "
            + type.getSimpleName()
            + ", which a study cannot give");
  }

  private static Type argument(Type type) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[0]
        : Object.class;
  }

  private static Class<?> raw(Type type) {
    if (type instanceof ParameterizedType generic) {
      return raw(generic.getRawType());
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }
}

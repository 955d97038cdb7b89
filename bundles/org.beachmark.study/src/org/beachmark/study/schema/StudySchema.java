package org.beachmark.study.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.reliability.Distribution;
import org.beachmark.api.result.Field;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Kinds;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.library.Signature;

/** The JSON Schema of a study, for completion and checking in editors. */
public final class StudySchema {
  private StudySchema() {}

  /** The schema for the installed models. */
  public static Map<String, Object> of(Library library) {
    Map<String, Object> kinds = new TreeMap<>();
    for (Class<?> kind :
        library.models().stream().<Class<?>>map(model -> model.kind()).distinct().toList()) {
      List<Object> options = new ArrayList<>(List.of(useNode()));
      library.models(kind).forEach(model -> options.add(model(model, true)));
      kinds.put(kind.getSimpleName(), Map.of("anyOf", options));
    }
    // Those who use a named model may supply the keys that it lacks.
    List<Object> named = new ArrayList<>(List.of(useNode()));
    library.models().forEach(model -> named.add(model(model, false)));
    Object pair =
        ordered("type", "array", "items", Map.of("type", "string"), "minItems", 2, "maxItems", 2);
    Object correlation =
        object(ordered("between", pair, "rho", number()), List.of("between", "rho"));
    Map<String, Object> sections = new LinkedHashMap<>();
    sections.put("format", Map.of("const", 1));
    sections.put("title", text());
    sections.put("description", text());
    sections.put(
        "variables", named(Map.of("anyOf", List.of(number(), reference(Distribution.class)))));
    sections.put("correlations", ordered("type", "array", "items", correlation));
    sections.put("models", named(Map.of("anyOf", named)));
    sections.put("assessments", named(reference(Assessment.class)));
    sections.put("analyses", named(reference(Analysis.class)));
    Map<String, Object> schema =
        ordered(
            "$schema", "https://json-schema.org/draft/2020-12/schema", "title", "Beachmark study");
    schema.putAll(object(sections, List.of("format")));
    schema.put("$defs", kinds);
    return schema;
  }

  /** A node that refers to another by 'use', and may override any key. */
  private static Object useNode() {
    Object properties = Map.of("use", Map.of("type", "string"));
    Object noType = Map.of("required", List.of("type"));
    return ordered(
        "type", "object", "required", List.of("use"), "properties", properties, "not", noType);
  }

  private static Object model(Descriptor model, boolean complete) {
    Map<String, Object> keys = ordered("type", Map.of("const", model.id()), "description", text());
    if (model.kind() == Distribution.class) {
      keys.put("characteristic", Map.of("type", List.of("number", "string", "object")));
    }
    Map<String, Object> schema =
        ordered("title", model.meta().label(), "description", model.meta().doc());
    schema.putAll(record(model.parameters(), keys, Stream.of("type")));
    if (!complete) {
      schema.put("required", List.of("type"));
    }
    return schema;
  }

  private static Map<String, Object> record(
      List<Parameter> parameters, Map<String, Object> keys, Stream<String> required) {
    parameters.forEach(parameter -> keys.put(parameter.key(), parameter(parameter)));
    return object(
        keys,
        Stream.concat(required, parameters.stream().filter(Parameter::required).map(Parameter::key))
            .toList());
  }

  private static Object parameter(Parameter parameter) {
    Map<String, Object> one =
        switch (parameter.shape()) {
          case NUMBER, WHOLE -> number();
          case FLAG -> ordered("type", "boolean");
          case CHOICE ->
              ordered("enum", parameter.choices().stream().map(StudySchema::choice).toList());
          case MODEL -> reference(parameter.type());
          case GROUP ->
              record(Signature.of(parameter.type()).parameters(), ordered(), Stream.empty());
          default -> text();
        };
    Param meta = parameter.meta();
    putIfFinite(one, "exclusiveMaximum", meta.below());
    putIfFinite(one, "exclusiveMinimum", meta.above());
    putIfFinite(one, "maximum", meta.atMost());
    putIfFinite(one, "minimum", meta.atLeast());
    Map<String, Object> schema =
        parameter.list()
            ? ordered("anyOf", List.of(one, ordered("type", "array", "items", one)))
            : one;
    if (parameter.optional() && parameter.shape() == Parameter.Shape.MODEL) {
      schema = ordered("anyOf", List.of(schema, Map.of("type", "null")));
    }
    schema.put(
        "description",
        new Field("", meta.doc(), meta.unit()).heading()
            + (meta.orElse().isEmpty() ? "" : ". Default: " + meta.orElse()));
    return schema;
  }

  /** An editor reads the words true and false as truth values, not as text. */
  private static Object choice(String word) {
    return word.matches("true|false") ? Boolean.valueOf(word) : word;
  }

  private static void putIfFinite(Map<String, Object> schema, String keyword, double bound) {
    if (Double.isFinite(bound)) {
      schema.put(keyword, bound);
    }
  }

  private static Map<String, Object> object(Map<String, Object> keys, List<String> required) {
    return ordered(
        "type", "object", "properties", keys, "required", required, "additionalProperties", false);
  }

  private static Map<String, Object> named(Object node) {
    return ordered("type", List.of("object", "null"), "additionalProperties", node);
  }

  private static Map<String, Object> reference(Class<?> type) {
    return ordered("$ref", "#/$defs/" + Kinds.of(type).orElseThrow().getSimpleName());
  }

  private static Map<String, Object> number() {
    return ordered("type", List.of("number", "string"));
  }

  private static Map<String, Object> text() {
    return ordered("type", List.of("string", "number"));
  }

  private static Map<String, Object> ordered(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}

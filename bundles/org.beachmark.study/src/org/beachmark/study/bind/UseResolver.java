package org.beachmark.study.bind;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.study.expression.Term;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;

/** Follows {@code use} to a named model or a catalogue entry, and applies the overrides. */
final class UseResolver {
  private static final int LONGEST_CHAIN = 40;
  private static final Pattern COMPARISON =
      Pattern.compile("(?<left>.+?)(?<operator><=|>=|==|<|>)(?<right>.+)");
  private final Binding binding;
  private final Problems problems;
  private final Map<String, Node> named;
  private final Set<String> usedNames = new HashSet<>();
  private final Map<Node, Node.Mapping> declaringNodes = new IdentityHashMap<>();
  private boolean recordingStopped;

  /**
   * A node with its type known.
   *
   * @param node its keys
   * @param names the models and entries it came through
   * @param entries the catalogue entries among them
   * @param inputs the variables that decided a rule
   * @param entryInputs the values of the inputs of the entry that the study names
   */
  record Resolved(
      Node.Mapping node,
      List<String> names,
      List<Catalogue.Entry> entries,
      Set<String> inputs,
      List<ModelUse.Setting> entryInputs) {
    /** A variable's node without its characteristic value, which is no key of its distribution. */
    Resolved withoutCharacteristic() {
      return new Resolved(
          node.without(List.of("characteristic")), names, entries, inputs, entryInputs);
    }
  }

  UseResolver(Binding binding) {
    this.binding = binding;
    problems = binding.problems();
    named = binding.root().children("models");
  }

  /** Resolves a node that stands inside the named models, which it may not use again. */
  Resolved resolve(Node node, List<String> inside) {
    Resolved resolved = follow(node, inside);
    Node characteristic = resolved.node.get("characteristic");
    if (characteristic != null) {
      // The innermost node of a chain of uses gets here first, and is the one that states the
      // value.
      declaringNodes.putIfAbsent(characteristic, resolved.node);
    }
    return resolved;
  }

  /** The node in which a characteristic value was stated, before its users overrode any key. */
  Node.Mapping declaring(Node characteristic) {
    return declaringNodes.get(characteristic);
  }

  private Resolved follow(Node node, List<String> inside) {
    if (!(node instanceof Node.Mapping mapping)) {
      String text = node instanceof Node.Scalar scalar ? scalar.text() : "...";
      throw Refused.after(
          problems,
          ProblemCode.INVALID_VALUE,
          node.place(),
          Problems.quote(node.toYaml())
              + " is not a model; write {type: "
              + (named.containsKey(text) ? "..." : text)
              + ", ...} or {use: "
              + (named.containsKey(text) ? text : "NAME")
              + "}");
    }
    Node use = mapping.get("use");
    if (use == null == (mapping.get("type") == null)) {
      throw Refused.after(
          problems,
          ProblemCode.INVALID_VALUE,
          node.place(),
          use == null
              ? "the node has neither 'type' nor 'use'; add one of them"
              : "the node has both 'type' and 'use'; keep one of them");
    }
    if (use == null) {
      return new Resolved(mapping, inside, List.of(), Set.of(), List.of());
    }
    String home = use instanceof Node.Scalar scalar ? scalar.scope().catalogue() : "";
    String name =
        (home.isEmpty() || mapping.text("use").contains("/") ? "" : home + "/")
            + mapping.text("use");
    List<String> chain = Place.append(inside, name);
    if (inside.contains(name) || inside.size() > LONGEST_CHAIN) {
      throw Refused.after(
          problems,
          ProblemCode.CIRCULAR_REFERENCE,
          use.place(),
          "circular use: " + String.join(" -> ", chain) + "; give one of them a type of its own");
    }
    Node.Mapping overrides = mapping.without(List.of("use"));
    if (name.contains("/")) {
      return fromCatalogue(
          binding.attempt(
              ProblemCode.UNKNOWN_NAME, use.place(), () -> binding.library().entry(name)),
          overrides,
          chain);
    }
    if (!named.containsKey(name)) {
      throw Refused.after(
          problems,
          ProblemCode.UNKNOWN_NAME,
          use.place(),
          "there is no model "
              + Problems.quote(name)
              + " under 'models'; "
              + problems.remedy(name, named::keySet));
    }
    if (!recordingStopped) {
      usedNames.add(name);
    }
    Resolved base = resolve(named.get(name), chain);
    if (named.get(name) instanceof Node.Mapping target && overridesInput(overrides, base.entries)) {
      // An input of the entry is overridden, so its rules must be applied anew.
      return resolve(target.overriddenBy(overrides), chain);
    }
    // With nothing overridden, a fault of the whole node is the named model's own.
    return new Resolved(
        overrides.entries().isEmpty() ? base.node : base.node.overriddenBy(overrides),
        base.names,
        base.entries,
        base.inputs,
        base.entryInputs);
  }

  /** Ends the recording of which named models the assessments and analyses use. */
  void stopRecordingUse() {
    recordingStopped = true;
  }

  /** Whether a variable, an assessment or an analysis uses the named model. */
  boolean isUsed(String name) {
    return usedNames.contains(name);
  }

  private static boolean overridesInput(Node.Mapping overrides, List<Catalogue.Entry> entries) {
    Set<String> keys = overrides.entries().keySet();
    return entries.stream().anyMatch(entry -> !Collections.disjoint(entry.inputs().keySet(), keys));
  }

  private Resolved fromCatalogue(Catalogue.Entry entry, Node.Mapping given, List<String> chain) {
    Map<String, Node> inputs = new LinkedHashMap<>();
    Refused.each(entry.inputs().keySet(), name -> Map.entry(name, input(entry, name, given)))
        .forEach(input -> inputs.put(input.getKey(), input.getValue()));
    Node.Scope scope = new Node.Scope(entry.catalogue(), inputs);
    Node.Mapping model = entry.model().map(scalar -> scalar.in(scope));
    Set<String> ruleVariables = new LinkedHashSet<>();
    if (!entry.rules().isEmpty()) {
      Node.Mapping rule = firstRuleThatHolds(entry, given, scope, ruleVariables);
      model = model.overriddenBy(rule.without(List.of("when")));
    }
    Resolved base = resolve(model, chain);
    return new Resolved(
        base.node.overriddenBy(given.without(inputs.keySet())),
        base.names,
        Stream.concat(Stream.of(entry), base.entries.stream()).toList(),
        Term.union(ruleVariables, base.inputs),
        entry.parameters().stream()
            .map(input -> setting(input, inputs.get(input.key()), given))
            .toList());
  }

  private ModelUse.Setting setting(Parameter input, Node value, Node.Mapping given) {
    Node.Scalar scalar = (Node.Scalar) value;
    Term term = binding.variables().term(scalar, input.meta().unit());
    return new ModelUse.Setting(
        input,
        ModelBinder.asWritten(scalar.text(), term.typical(), term.random()),
        given.get(input.key()) == null,
        scalar.sample(),
        term.random());
  }

  /** The number that a study gives for an input of an entry, or else the input's default. */
  private Node input(Catalogue.Entry entry, String name, Node.Mapping given) {
    Node described = entry.inputs().get(name);
    Node value = given.get(name) != null ? given.get(name) : described.get("default");
    if (!(value instanceof Node.Scalar scalar)) {
      throw Refused.after(
          problems,
          ProblemCode.MISSING_KEY,
          given.place().below(name),
          entry.id() + " needs the number '" + name + "' (" + described.text("doc") + "); add it");
    }
    // Reading the number here reports a wrong unit or name at the study's own line.
    binding.variables().term(scalar, described.text("unit"));
    return scalar;
  }

  private Node.Mapping firstRuleThatHolds(
      Catalogue.Entry entry, Node.Mapping given, Node.Scope scope, Set<String> ruleVariables) {
    for (Node node : entry.rules()) {
      if (!(node.map(scalar -> scalar.in(scope)) instanceof Node.Mapping rule)) {
        throw Refused.after(
            problems,
            ProblemCode.INVALID_VALUE,
            node.place(),
            "write a rule as {when: length <= 50, category: 80}");
      }
      if (holds(rule, ruleVariables)) {
        return rule;
      }
    }
    String covered =
        entry.rules().stream().map(rule -> rule.text("when")).collect(Collectors.joining("; or "));
    throw Refused.after(
        problems,
        ProblemCode.OUT_OF_RANGE,
        given.place(),
        "no rule of " + entry.id() + " covers " + given.toYaml() + "; it covers " + covered);
  }

  /**
   * Whether a rule's condition holds, as it does if there is none. Adds the variables in the
   * condition to the set.
   */
  boolean holds(Node rule, Set<String> ruleVariables) {
    if (!(rule.get("when") instanceof Node.Scalar when)) {
      return true;
    }
    boolean all = true;
    for (String condition : when.text().split("\\s+and\\s+")) {
      Matcher parts = COMPARISON.matcher(condition);
      if (!parts.matches()) {
        throw Refused.after(
            problems,
            ProblemCode.INVALID_VALUE,
            when.place(),
            Problems.quote(condition)
                + " is not a comparison; write one such as 'length <= 50', and join several with 'and'");
      }
      double difference =
          side(parts.group("left"), when, ruleVariables)
              - side(parts.group("right"), when, ruleVariables);
      String operator = parts.group("operator");
      all &=
          difference == 0
              ? operator.endsWith("=")
              : operator.startsWith(difference < 0 ? "<" : ">");
    }
    return all;
  }

  private double side(String text, Node.Scalar when, Set<String> ruleVariables) {
    Term term =
        binding.variables().term(new Node.Scalar(text, true, when.place(), when.scope()), null);
    if (!term.random().isEmpty()) {
      Place given =
          when.scope().inputs().values().stream().map(Node::place).findFirst().orElse(when.place());
      throw Refused.after(
          problems,
          ProblemCode.INVALID_VALUE,
          given,
          "the rule '"
              + when.text()
              + "' cannot depend on the random "
              + String.join(", ", term.random())
              + "; give a fixed value");
    }
    ruleVariables.addAll(term.inputs());
    return term.typical();
  }
}

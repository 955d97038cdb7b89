package org.beachmark.study.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.api.Component;
import org.beachmark.api.DataFile;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.study.expression.Term;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.library.Signature;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlReader;

/** Binds one node to the record of its model. */
final class ModelBinder {
  private static final int MOST_MODELS = 20_000;
  private static final int MOST_DEPTH = 60;
  private final Binding binding;
  private final Problems problems;
  private int count;

  /**
   * Where a model stands, and what is gathered while its keys are bound.
   *
   * @param path the keys that lead to the value that is being bound
   * @param inside the named models and entries that it stands in, which it may not use again
   * @param settings the keys that have been bound, with their values
   * @param files the data files that they name
   * @param doubts what is doubtful in how the values are written
   */
  private record Site(
      List<String> path,
      List<String> inside,
      List<ModelUse.Setting> settings,
      List<DataFile> files,
      List<String> doubts) {
    Site below(String key) {
      return new Site(Place.append(path, key), inside, new ArrayList<>(), files, doubts);
    }
  }

  ModelBinder(Binding binding) {
    this.binding = binding;
    problems = binding.problems();
  }

  /** Binds a node where a model with the given interface is wanted. */
  BoundValue bind(UseResolver.Resolved resolved, Class<?> wanted, List<String> path) {
    Node.Mapping node = resolved.node();
    if (++count > MOST_MODELS || path.size() > MOST_DEPTH) {
      throw Refused.after(
          problems,
          ProblemCode.TOO_LARGE,
          Place.of(binding.root().place().file()),
          "the study expands to more than "
              + MOST_MODELS
              + " models, or nests them more than "
              + MOST_DEPTH
              + " deep; split it");
    }
    Descriptor descriptor = binding.descriptor(wanted, node);
    Site site =
        new Site(
            path,
            resolved.names(),
            new ArrayList<>(resolved.entryInputs()),
            new ArrayList<>(),
            new ArrayList<>());
    BoundValue bound = checkAndBindKeys(descriptor.type(), node, Descriptor.HOST_KEYS, site);
    return binding.attempt(
        ProblemCode.INVALID_VALUE, node, () -> reviewed(bound, resolved, descriptor, site));
  }

  /** Lets the model review itself at the mean values, and records its use with what it finds. */
  private BoundValue reviewed(
      BoundValue bound, UseResolver.Resolved resolved, Descriptor descriptor, Site site) {
    Result.Builder notes = new Result.Builder();
    for (Catalogue.Entry entry : resolved.entries()) {
      if (entry.confirmed().equals("unconfirmed")) {
        notes.warn(
            "the figures of "
                + entry.id()
                + " are unconfirmed; check them against "
                + entry.source());
      }
    }
    site.doubts.forEach(notes::warn);
    Component typical = (Component) bound.typical();
    typical.review(notes);
    if (descriptor.kind() == Assessment.class) {
      SharedQuantities.check(bound.models(), notes);
    }
    Result review = notes.build();
    ModelUse use =
        new ModelUse(
            site.path,
            descriptor,
            resolved.entries(),
            site.settings,
            typical,
            review.warnings(),
            review.notes(),
            site.files);
    binding.remember(use);
    binding.sources().remember(site.path, resolved);
    Set<String> inputs = Term.union(bound.inputs(), resolved.inputs());
    return new BoundValue(typical, bound.random(), inputs, bound.models(), bound.maker())
        .asModel(use);
  }

  private BoundValue checkAndBindKeys(
      Class<?> type, Node.Mapping node, List<String> hostKeys, Site site) {
    List<String> known =
        Stream.concat(
                Signature.of(type).parameters().stream().map(Parameter::key), hostKeys.stream())
            .toList();
    node.checkKeys(known, problems);
    List<String> unknown =
        node.entries().keySet().stream().filter(key -> !known.contains(key)).toList();
    Set<String> misspelt =
        unknown.stream()
            .flatMap(key -> Problems.nearest(key, known).stream())
            .collect(Collectors.toSet());
    BoundValue bound = record(type, node, site, misspelt);
    if (!unknown.isEmpty()) {
      throw new Refused();
    }
    return bound;
  }

  private BoundValue record(Class<?> type, Node.Mapping node, Site site, Set<String> misspelt) {
    Signature signature = Signature.of(type);
    List<BoundValue> parts =
        Refused.each(signature.slots(), slot -> bindSlot(slot, node, site, misspelt));
    return binding.attempt(
        ProblemCode.INVALID_VALUE, node, () -> BoundValue.call(signature.constructor(), parts));
  }

  /** Binds a key, or an inline record whose keys stand among its owner's. */
  private BoundValue bindSlot(
      Signature.Slot slot, Node.Mapping node, Site site, Set<String> misspelt) {
    return slot.parameter().isPresent()
        ? bindKey(slot.parameter().get(), node, site, misspelt)
        : record(slot.type(), node, site, misspelt);
  }

  private BoundValue bindKey(
      Parameter parameter, Node.Mapping owner, Site site, Set<String> misspelt) {
    String key = parameter.key();
    Node given = owner.get(key);
    if (given instanceof Node.Scalar blank && blank.isEmpty() && blank.text().isEmpty()) {
      throw Refused.after(
          problems,
          ProblemCode.MISSING_KEY,
          blank.place(),
          "the key has no value; give " + parameter.expected() + ", or remove it");
    }
    Node node = given == null || given.isEmpty() ? null : given;
    boolean isDefault = node == null;
    if (node == null && !parameter.meta().orElse().isEmpty()) {
      Node parsed = YamlReader.parse("the default of " + key, parameter.meta().orElse(), problems);
      node =
          Optional.ofNullable(parsed)
              .orElseThrow(Refused::new)
              .map(s -> new Node.Scalar(s.text(), s.quoted(), owner.place().below(key), s.scope()));
    }
    if (node == null && parameter.optional()) {
      return BoundValue.constant(
          parameter.type() == OptionalDouble.class ? OptionalDouble.empty() : Optional.empty());
    } else if (node == null) {
      // A misspelt key has been reported already, with this one as the remedy.
      throw misspelt.contains(key)
          ? new Refused()
          : Refused.after(
              problems,
              ProblemCode.MISSING_KEY,
              owner.place().below(key),
              "'"
                  + key
                  + "' is missing ("
                  + parameter.meta().doc()
                  + "); add it as "
                  + parameter.expected());
    }
    BoundValue bound =
        parameter.list() ? list(parameter, node, site) : value(parameter, node, site.below(key));
    if (parameter.shape() != Parameter.Shape.MODEL) {
      site.settings.add(
          new ModelUse.Setting(
              parameter, asWritten(node, bound), isDefault, node.hasSample(), bound.random()));
    }
    return parameter.optional()
        ? BoundValue.call(
            parameter.type() == OptionalDouble.class
                ? BoundValue.OPTIONAL_DOUBLE
                : BoundValue.OPTIONAL,
            List.of(bound))
        : bound;
  }

  /** A value as the study writes it, followed by the number that it comes to unless it is one. */
  private static String asWritten(Node node, BoundValue bound) {
    String text =
        node instanceof Node.Scalar scalar ? scalar.text() : node.asSample(false).toYaml();
    return bound.typical() instanceof Double value ? asWritten(text, value, bound.random()) : text;
  }

  static String asWritten(String text, double value, Set<String> random) {
    return text.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")
        ? text
        : text + (random.isEmpty() ? " = " : ", at the means ") + Figures.of(value, 6);
  }

  private BoundValue list(Parameter parameter, Node node, Site site) {
    List<Node> items = node instanceof Node.Sequence sequence ? sequence.items() : List.of(node);
    if (parameter.shape() == Parameter.Shape.SUBJECT) {
      return binding.subjects(items, parameter.type());
    }
    CommaInList.doubt(parameter.key(), items).ifPresent(site.doubts::add);
    Site below = site.below(parameter.key());
    Function<Integer, Site> siteOf =
        i -> node instanceof Node.Sequence ? below.below(i.toString()) : below;
    List<Integer> indices = IntStream.range(0, items.size()).boxed().toList();
    return BoundValue.listOf(
        Refused.each(indices, i -> value(parameter, items.get(i), siteOf.apply(i))));
  }

  private BoundValue value(Parameter parameter, Node node, Site site) {
    if (parameter.shape() == Parameter.Shape.MODEL) {
      return bind(binding.uses().resolve(node, site.inside), parameter.type(), site.path);
    } else if (parameter.shape() == Parameter.Shape.GROUP && node instanceof Node.Mapping group) {
      return checkAndBindKeys(parameter.type(), group, List.of(), site);
    }
    if (!(node instanceof Node.Scalar scalar) || parameter.shape() == Parameter.Shape.GROUP) {
      boolean distribution =
          parameter.shape() == Parameter.Shape.NUMBER && node instanceof Node.Mapping;
      throw Refused.after(
          problems,
          ProblemCode.INVALID_VALUE,
          node.place(),
          Problems.quote(node.toYaml())
              + " does not fit; give "
              + parameter.expected()
              + (distribution
                  ? ". To make it random, declare it under 'variables' and write its name here"
                  : ""));
    }
    return switch (parameter.shape()) {
      case NUMBER, WHOLE -> number(parameter, scalar);
      case FLAG, CHOICE -> BoundValue.constant(choice(parameter, scalar));
      case FILE -> {
        DataFile file =
            binding.attempt(
                ProblemCode.UNREADABLE_FILE, scalar.place(), () -> binding.file(scalar));
        site.files.add(file);
        yield BoundValue.constant(file);
      }
      case SUBJECT -> {
        BoundValue one = binding.subjects(List.of(scalar), parameter.type());
        yield BoundValue.constant(
            Objects.requireNonNull(((List<?>) one.typical()).get(0)), one.inputs(), one.models());
      }
      case ANALYSIS -> binding.analysisName(scalar, site.path.get(1));
      default -> BoundValue.constant(scalar.text());
    };
  }

  private BoundValue number(Parameter parameter, Node.Scalar scalar) {
    Term term =
        VariableUnit.isOfVariable(parameter)
            ? VariableUnit.term(parameter, scalar, binding.variables())
            : binding.variables().term(scalar, parameter.meta().unit());
    double value = term.typical();
    boolean whole = parameter.shape() == Parameter.Shape.WHOLE;
    double largest = parameter.type() == int.class ? Integer.MAX_VALUE : 1L << 53;
    if (!parameter.admitted().test(value)
        || whole
            && (value != Math.rint(value)
                || Math.abs(value) > largest
                || !term.random().isEmpty())) {
      String shown = Figures.of(value, 10);
      throw Refused.after(
          problems,
          ProblemCode.OUT_OF_RANGE,
          scalar.place(),
          Problems.quote(scalar.text())
              + (term.inputs().isEmpty() ? "" : ", which comes to " + shown + ",")
              + " is out of range; give "
              + parameter.expected());
    }
    if (whole) {
      return BoundValue.constant(
          parameter.type() == int.class ? (Object) (int) value : (Object) (long) value,
          term.inputs(),
          List.of());
    }
    String place = String.join(".", scalar.place().path());
    return BoundValue.number(
        term,
        parameter.admitted(),
        new InvalidInput(
            place,
            place + " must be " + (parameter.bounds().isEmpty() ? "finite" : parameter.bounds())));
  }

  private Object choice(Parameter parameter, Node.Scalar scalar) {
    List<String> choices = parameter.choices();
    for (int i = 0; i < choices.size(); i++) {
      if (choices.get(i).equalsIgnoreCase(scalar.text())) {
        return parameter.shape() == Parameter.Shape.FLAG
            ? (Object) (i == 0)
            : Objects.requireNonNull(parameter.type().getEnumConstants()[i]);
      }
    }
    throw Refused.after(
        problems,
        ProblemCode.INVALID_VALUE,
        scalar.place(),
        Problems.quote(scalar.text()) + " is not known; give " + parameter.expected());
  }
}

package org.beachmark.study.bind;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.Component;
import org.beachmark.api.DataFile;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.AnalysisName;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.reliability.Distribution;
import org.beachmark.api.result.Figures;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.variables.Correlation;
import org.beachmark.study.variables.NormalSpace;
import org.beachmark.study.variables.RandomVariable;
import org.beachmark.study.yaml.Node;

/** One pass over a study, which checks everything and builds what it can. */
public final class Binding {
  private static final int MOST_VARIABLES = 500;
  private final Node.Mapping root;
  private final Library library;
  private final Path folder;
  private final DataFiles files;
  private final Problems problems;
  private final Variables variables;
  private final UseResolver uses;
  private final ModelBinder models;
  private final Correlations correlations;
  private final Map<String, Optional<BoundValue>> assessments = new HashMap<>();
  private final Map<List<String>, ModelUse> boundModels = new LinkedHashMap<>();
  private final Sources sources;

  /**
   * An analysis that is ready to run.
   *
   * @param analysis the analysis
   * @param models it and all models and variables it rests on
   * @param nodes the paths of the named nodes and the variables that these are written in
   * @param origins the files and settings that their values come from, without overridden ones
   */
  public record Ready(
      Analysis analysis, List<ModelUse> models, Set<List<String>> nodes, Set<String> origins) {}

  /** Prepares to bind a study whose data files are relative to the folder. */
  public Binding(
      Node.Mapping root, Library library, Path folder, DataFiles files, Problems problems) {
    this.root = root;
    this.library = library;
    this.folder = folder;
    this.files = files;
    this.problems = problems;
    sources = new Sources(root);
    variables = new Variables(this);
    uses = new UseResolver(this);
    models = new ModelBinder(this);
    correlations = new Correlations(this);
  }

  /** Binds the whole study, and returns the analyses that have no error. */
  public Map<String, Ready> bindAll() {
    if (root.children("variables").size() > MOST_VARIABLES) {
      problems.error(
          ProblemCode.TOO_LARGE,
          root.entries().get("variables").key(),
          "there are more than " + MOST_VARIABLES + " variables; split the study");
      return Map.of();
    }
    variables.bindAll();
    for (String name : root.children("assessments").keySet()) {
      Refused.accepts(() -> assessment(name));
    }
    Map<String, Ready> analyses = new LinkedHashMap<>();
    for (Map.Entry<String, Node> named : root.children("analyses").entrySet()) {
      Refused.accepts(
          () -> analyses.put(named.getKey(), analysis(named.getKey(), named.getValue())));
    }
    uses.stopRecordingUse();
    for (Map.Entry<String, Node> named : root.children("models").entrySet()) {
      Refused.accepts(() -> checkNamedModel(named.getKey(), named.getValue()));
    }
    checkCorrelations();
    if (!problems.hasErrors()) {
      variables.warnOfUnused();
    }
    return analyses;
  }

  /** Every model that was bound, by its path in the study. */
  public Map<List<String>, ModelUse> boundModels() {
    return boundModels;
  }

  /** The random variables. */
  public List<RandomVariable> randomVariables() {
    return List.copyOf(variables.random().values());
  }

  /** The correlations. */
  public List<Correlation> allCorrelations() {
    return correlations.all();
  }

  /** The named assessment with its variables, if it has no error. */
  public Optional<Subject<Assessment>> subject(String name) {
    try {
      return Optional.of(subjects(List.of(name)).get(0));
    } catch (Refused e) {
      return Optional.empty();
    }
  }

  Node.Mapping root() {
    return root;
  }

  Library library() {
    return library;
  }

  Problems problems() {
    return problems;
  }

  Variables variables() {
    return variables;
  }

  Sources sources() {
    return sources;
  }

  UseResolver uses() {
    return uses;
  }

  ModelBinder models() {
    return models;
  }

  /** Reports correlations among the random variables so far that contradict each other. */
  void checkCorrelations() {
    Refused.accepts(() -> space(List.copyOf(variables.random().values())));
  }

  void remember(ModelUse use) {
    boundModels.put(use.path(), use);
  }

  DataFile file(Node.Scalar name) {
    if (!name.scope().catalogue().isEmpty()) {
      throw new InvalidInput(
          "",
          "a catalogue cannot name the file "
              + Problems.quote(name.text())
              + "; put the values into the entry");
    }
    return files.find(folder, name.text(), library);
  }

  /** The installed model that a node names as its type. */
  Descriptor descriptor(Class<?> wanted, Node.Mapping node) {
    String id = node.text("type");
    return attempt(library.lookUpFailure(wanted, id), node, () -> library.model(wanted, id));
  }

  /** Does a step, and reports its refusal at a place. */
  <T> T attempt(ProblemCode code, Place place, Supplier<T> step) {
    return attempt(code, Node.Mapping.empty(place), step);
  }

  /** Does a step that may call a plugin, and reports a refusal at the key that it names. */
  <T> T attempt(ProblemCode code, Node.Mapping node, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInput e) {
      throw Refused.after(
          problems,
          code,
          Objects.requireNonNullElse(node.get(e.key()), node).place(),
          e.getMessage());
    } catch (CalculationFailure e) {
      throw Refused.after(problems, ProblemCode.CALCULATION_FAILED, node.place(), e.getMessage());
    } catch (Refused e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw Refused.after(problems, ProblemCode.MODEL_FAULT, node.place(), library.blame(e));
    }
  }

  BoundValue analysisName(Node.Scalar name, String owner) {
    if (name.text().equals(owner) || root.at(List.of("analyses", name.text())) == null) {
      Supplier<Collection<String>> others =
          () ->
              root.children("analyses").keySet().stream()
                  .filter(other -> !other.equals(owner))
                  .toList();
      throw Refused.after(
          problems,
          ProblemCode.UNKNOWN_NAME,
          name.place(),
          Problems.quote(name.text())
              + " is not another analysis of this study; "
              + problems.remedy(name.text(), others));
    }
    return BoundValue.constant(new AnalysisName(name.text()));
  }

  /** A list of assessments on one set of variables. */
  BoundValue subjects(List<Node> nodes, Class<?> wanted) {
    List<String> names = Refused.each(nodes, node -> assessmentName(node, wanted));
    BoundValue all = BoundValue.listOf(names.stream().map(this::assessment).toList());
    Stream<ModelUse> distributions =
        variables.random().values().stream()
            .filter(v -> all.random().contains(v.name()))
            .map(RandomVariable::use);
    return BoundValue.constant(
        subjects(names),
        all.inputs(),
        Stream.concat(all.models().stream(), distributions).toList());
  }

  /**
   * The name in a node, after checking that it is that of an assessment with the wanted interface.
   */
  private String assessmentName(Node node, Class<?> wanted) {
    String name = node instanceof Node.Scalar scalar ? scalar.text() : node.toYaml();
    if (!(root.get("assessments") instanceof Node.Mapping known) || known.get(name) == null) {
      throw Refused.after(
          problems,
          ProblemCode.UNKNOWN_NAME,
          node.place(),
          "there is no assessment "
              + Problems.quote(name)
              + "; "
              + problems.remedy(name, () -> root.children("assessments").keySet()));
    }
    if (!wanted.isInstance(assessment(name).typical())) {
      String types =
          library.models(wanted).stream().map(Descriptor::id).collect(Collectors.joining(" or "));
      throw Refused.after(
          problems,
          ProblemCode.INVALID_VALUE,
          node.place(),
          "this analysis cannot take '" + name + "'; name an assessment of the type " + types);
    }
    return name;
  }

  private List<Subject<Assessment>> subjects(List<String> names) {
    BoundValue all = BoundValue.listOf(names.stream().map(this::assessment).toList());
    List<RandomVariable> random =
        variables.random().values().stream().filter(v -> all.random().contains(v.name())).toList();
    Map<String, Double> fixed = new LinkedHashMap<>(variables.fixed());
    fixed.keySet().retainAll(all.inputs());
    NormalSpace space = space(random);
    List<Subject<Assessment>> subjects = new ArrayList<>();
    for (String name : names) {
      BiFunction<String, Double, Subject<Assessment>> rebind =
          (variable, value) -> fixing(name, variable, value);
      subjects.add(new BoundSubject(name, assessment(name), random, fixed, space, rebind));
    }
    return List.copyOf(subjects);
  }

  /** Binds an assessment anew, in a copy of the study in which one variable is a fixed number. */
  private Subject<Assessment> fixing(String assessment, String variable, double value) {
    Problems found = new Problems();
    Node.Mapping declared =
        root.get("variables") instanceof Node.Mapping mapping
            ? mapping
            : Node.Mapping.empty(root.place());
    Node number =
        new Node.Scalar(
            Double.toString(value),
            false,
            Place.of(variable + " = " + Figures.of(value)),
            Node.Scope.STUDY);
    Binding copy =
        new Binding(
            root.with("variables", declared.with(variable, number)), library, folder, files, found);
    copy.variables.bindAll();
    Optional<Subject<Assessment>> subject = copy.subject(assessment);
    if (subject.isEmpty()) {
      String cause =
          found.list().stream()
              .filter(Problem::isError)
              .map(Problem::message)
              .findFirst()
              .orElse("");
      throw new InvalidInput("", "with " + variable + " = " + Figures.of(value) + ": " + cause);
    }
    return subject.get();
  }

  private NormalSpace space(List<RandomVariable> random) {
    List<Correlation> all = correlations.all();
    try {
      return new NormalSpace(random, all);
    } catch (InvalidInput e) {
      Place last =
          all.stream()
              .filter(c -> c.first().equals(e.key()) || c.second().equals(e.key()))
              .map(Correlation::place)
              .reduce((a, b) -> b)
              .orElse(root.place());
      throw Refused.after(problems, ProblemCode.INVALID_VALUE, last, e.getMessage());
    }
  }

  private BoundValue assessment(String name) {
    if (!assessments.containsKey(name)) {
      // The entry stays empty if the assessment is refused, so that it is not bound again.
      assessments.put(name, Optional.empty());
      Node node = Objects.requireNonNull(root.at(List.of("assessments", name)));
      BoundValue assessment =
          models.bind(
              uses.resolve(node, List.of()), Assessment.class, List.of("assessments", name));
      assessments.put(name, Optional.of(assessment));
    }
    return assessments.get(name).orElseThrow(Refused::new);
  }

  private Ready analysis(String name, Node node) {
    BoundValue analysis =
        models.bind(uses.resolve(node, List.of()), Analysis.class, List.of("analyses", name));
    if (!analysis.random().isEmpty()) {
      throw Refused.after(
          problems,
          ProblemCode.INVALID_VALUE,
          node.place(),
          "an analysis cannot use the random "
              + String.join(", ", analysis.random())
              + " in its own keys; give fixed numbers");
    }
    return new Ready(
        (Analysis) analysis.typical(),
        analysis.models(),
        sources.nodesOf(analysis, variables.fixed().keySet()),
        sources.originsOf(analysis));
  }

  /**
   * Binds a node under 'models' by itself. If it is used, its problems are left to the places that
   * use it, since these may supply keys that it lacks.
   */
  private void checkNamedModel(String name, Node node) {
    List<String> path = List.of("models", name);
    if (uses.isUsed(name)) {
      problems.quietly(() -> Refused.accepts(() -> bindAnyKind(node, path)));
    } else {
      bindAnyKind(node, path);
    }
  }

  /** Binds a node that stands under no key which would tell its kind, so the kind is guessed. */
  void bindAnyKind(Node node, List<String> path) {
    UseResolver.Resolved resolved = uses.resolve(node, List.of(path.get(1)));
    Descriptor best =
        library
            .guess(resolved.node())
            .orElseGet(() -> descriptor(Component.class, resolved.node()));
    boolean isVariable = best.kind() == Distribution.class;
    models.bind(isVariable ? resolved.withoutCharacteristic() : resolved, best.kind(), path);
  }
}

package org.beachmark.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.Subject;
import org.beachmark.study.bind.Binding;
import org.beachmark.study.bind.DataFiles;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.variables.Correlation;
import org.beachmark.study.variables.RandomVariable;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlReader;
import org.beachmark.study.yaml.YamlText;

/**
 * A study as read and bound to its models: its problems, and the analyses that the engine can run.
 */
public final class BoundStudy {
  private static final List<String> SECTIONS =
      List.of("variables", "models", "assessments", "analyses");

  private final Source source;
  private final Map<String, String> settings;
  private final Node.Mapping root;
  private final Binding binding;
  private final Map<String, Binding.Ready> ready;
  private final List<Problem> problems;

  /** What stays the same when settings are changed. */
  private record Source(
      String text,
      Path folder,
      Library library,
      DataFiles files,
      Node.Mapping root,
      boolean readable,
      List<Problem> problems) {}

  private BoundStudy(Source source, Map<String, String> settings) {
    this.source = source;
    this.settings = settings;
    Problems found = new Problems();
    found.addAll(source.problems);
    root = source.readable ? Settings.apply(source.root, settings, found) : source.root;
    binding = new Binding(root, source.library, source.folder, source.files, found);
    ready = source.readable ? binding.bindAll() : Map.of();
    problems = found.list();
  }

  /** Reads a file. Whatever is wrong with it is among the {@link #problems}. */
  public static BoundStudy read(Path file, Library library) {
    Problems found = new Problems();
    String text = YamlReader.textOf(file, file.toString(), found);
    Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    if (text == null) {
      Node.Mapping empty = Node.Mapping.empty(Place.of(file.toString()));
      Source unreadable =
          new Source("", folder, library, new DataFiles(), empty, false, found.list());
      return new BoundStudy(unreadable, Map.of());
    }
    return parse(file.toString(), text, folder, library, new DataFiles());
  }

  /** Reads a text whose data files are relative to a folder. */
  public static BoundStudy parse(
      String name, String text, Path folder, Library library, DataFiles files) {
    Problems found = new Problems();
    Node parsed = YamlReader.parse(name, text, found);
    Node.Mapping root =
        parsed instanceof Node.Mapping mapping ? mapping : Node.Mapping.empty(Place.of(name));
    if (parsed != null && parsed != root) {
      found.error(
          ProblemCode.UNSUPPORTED_FORMAT,
          parsed.place(),
          (parsed.isEmpty() ? "the file is empty" : "this is not a study")
              + "; start with 'format: 1', then list assessments and analyses");
    }
    boolean readable = parsed == root && Catalogue.checkFormat(root, found);
    if (readable) {
      checkSections(root, found);
    }
    return new BoundStudy(
        new Source(text, folder, library, files, root, readable, found.list()), Map.of());
  }

  /** The study with variables or dotted paths set to other YAML values. */
  public BoundStudy with(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(settings);
    all.putAll(more);
    return more.isEmpty() ? this : new BoundStudy(source, all);
  }

  /** The study with further warnings among its problems, for its report to list. */
  public BoundStudy withWarnings(List<Problem> more) {
    List<Problem> all = Stream.concat(source.problems.stream(), more.stream()).toList();
    return more.isEmpty()
        ? this
        : new BoundStudy(
            new Source(
                source.text,
                source.folder,
                source.library,
                source.files,
                source.root,
                source.readable,
                all),
            settings);
  }

  /**
   * The full path that a setting's name stands for.
   *
   * @throws InvalidInput if the study has no such variable or node
   */
  public List<String> pathOf(String setting) {
    return Settings.path(root, setting);
  }

  /** Its text, without the settings. */
  public String text() {
    return source.text;
  }

  /** The values that were replaced from outside. */
  public Map<String, String> settings() {
    return Collections.unmodifiableMap(settings);
  }

  /** Its tree, with the settings; empty if it is not valid YAML. */
  public Node.Mapping root() {
    return root;
  }

  /** Whether it is valid YAML of a known format, whatever else is wrong. */
  public boolean isReadable() {
    return source.readable;
  }

  /** Its title, or its file's name. */
  public String title() {
    return root.text("title").isEmpty() ? root.place().file() : root.text("title");
  }

  /** The folder that its data files are relative to. */
  public Path folder() {
    return source.folder;
  }

  /** The models it was read with. */
  public Library library() {
    return source.library;
  }

  /** Its errors and warnings, by line. */
  public List<Problem> problems() {
    return problems;
  }

  /** Its problems, and the doubts of its models, which otherwise come with the results. */
  public List<Problem> problemsWithDoubts() {
    Problems all = new Problems();
    all.addAll(problems);
    Set<String> reported = new HashSet<>();
    for (ModelUse use : binding.boundModels().values()) {
      for (String warning : use.warnings()) {
        if (reported.add(warning)) {
          all.warning(ProblemCode.DOUBT, nearest(use.path()).place(), warning);
        }
      }
    }
    for (SampleValue sample : SampleValue.in(root)) {
      all.warning(
          ProblemCode.SAMPLE_VALUE,
          sample.place(),
          Problems.quote(sample.text())
              + " is a sample value; give the real one, or confirm it by removing '!sample'");
    }
    return all.list();
  }

  /** The sample values in all that an analysis rests on, and in the analyses that it runs. */
  public List<SampleValue> samplesOf(String analysis) {
    if (!source.text.contains(YamlText.SAMPLE)) {
      return List.of();
    }
    Set<List<String>> nodes = new HashSet<>();
    addNodesOf(analysis, nodes);
    return SampleValue.in(root).stream()
        .filter(
            sample -> {
              List<String> path = sample.place().path();
              return path.size() < 2
                  || path.get(0).equals("correlations")
                  || nodes.contains(path.subList(0, 2));
            })
        .toList();
  }

  /** Whether it has an error. */
  public boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }

  /** The names of its analyses, in order. */
  public List<String> analyses() {
    return List.copyOf(root.children("analyses").keySet());
  }

  /** The models that an analysis rests on; empty if it has an error. */
  public List<ModelUse> modelsOf(String analysis) {
    return ready.containsKey(analysis) ? ready.get(analysis).models() : List.of();
  }

  /**
   * A warning for each setting that an analysis does not feel, since it is unused or overridden.
   */
  public List<String> doubtsOnSettings(String analysis, Collection<String> names) {
    Set<List<String>> nodes = new HashSet<>();
    addNodesOf(analysis, nodes);
    Set<String> origins =
        nodes.stream()
            .filter(node -> node.get(0).equals("analyses"))
            .flatMap(node -> ready.get(node.get(1)).origins().stream())
            .collect(Collectors.toSet());
    return names.stream()
        .filter(name -> !nodes.isEmpty() && !Settings.isFelt(root, name, nodes, origins))
        .map(
            name ->
                "setting "
                    + String.join(".", pathOf(name))
                    + " has no effect, since the analysis does not use it, or overrides it where it is used; set the input that it does use")
        .toList();
  }

  /** The model at a path, if it has no error. */
  public Optional<ModelUse> modelAt(List<String> path) {
    return Optional.ofNullable(binding.boundModels().get(path));
  }

  /** The random variables. */
  public List<RandomVariable> variables() {
    return binding.randomVariables();
  }

  /** The correlations, those from catalogues included. */
  public synchronized List<Correlation> correlations() {
    return binding.allCorrelations();
  }

  /** An assessment with its variables, if it has no error. */
  public synchronized Optional<Subject<Assessment>> subject(String assessment) {
    return root.children("assessments").containsKey(assessment)
        ? binding.subject(assessment)
        : Optional.empty();
  }

  /**
   * An analysis that is ready to run; empty if the study has none of that name, or it has an error.
   */
  public Optional<Analysis> analysis(String name) {
    return Optional.ofNullable(ready.get(name)).map(Binding.Ready::analysis);
  }

  private void addNodesOf(String analysis, Set<List<String>> nodes) {
    if (ready.containsKey(analysis) && nodes.add(List.of("analyses", analysis))) {
      Binding.Ready bound = ready.get(analysis);
      bound.nodes().stream().filter(node -> !node.get(0).equals("analyses")).forEach(nodes::add);
      bound.models().stream()
          .flatMap(use -> use.settings().stream())
          .filter(setting -> setting.parameter().shape() == Parameter.Shape.ANALYSIS)
          .flatMap(setting -> Arrays.stream(setting.value().split("[\\[\\],]")))
          .forEach(other -> addNodesOf(other.strip(), nodes));
    }
  }

  /** The last node on a path that is in the text; the path may lead on through a {@code use}. */
  private Node nearest(List<String> path) {
    Node node = root.at(path);
    return node != null ? node : nearest(path.subList(0, path.size() - 1));
  }

  private static void checkSections(Node.Mapping root, Problems found) {
    root.checkKeys(
        List.of(
            "format",
            "title",
            "description",
            "variables",
            "correlations",
            "models",
            "assessments",
            "analyses"),
        found);
    for (String section : SECTIONS) {
      Node node = root.get(section);
      if (node != null && !node.isEmpty() && !(node instanceof Node.Mapping)) {
        found.error(
            ProblemCode.INVALID_VALUE,
            node.place(),
            "the section must hold named nodes; write each as 'name: {...}', indented and with no dash");
      }
    }
  }
}

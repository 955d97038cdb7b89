package org.beachmark.ui.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.result.Chart;
import org.beachmark.report.CellText;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;

/**
 * What a model makes of a file, tried in a copy of the study. Its messages are sentences in labels.
 *
 * @param errors why the model refuses it
 * @param warnings what the model doubts
 * @param notes how the model has read it
 * @param keysAtFault the reading keys that an error stands at, or that it or a warning asks for
 * @param charts the pictures of a record, and the model's own
 */
public record DataTrial(
    List<String> errors,
    List<String> warnings,
    List<String> notes,
    Set<String> keysAtFault,
    List<Chart> charts) {
  private static final String LIST_OF_COLUMNS =
      "; set ('\\w+') to a name or number of: .*?(?=\\. [A-Z]|$)";

  /** Reads the whole file, so keep it off the display's thread. */
  public static DataTrial of(DataChoice choice, String text, StudyDocument document) {
    try {
      StudyEdits edits = new StudyEdits(text, document.library());
      choice.applyTo(edits);
      return of(choice, document.validate(edits.text()).study());
    } catch (InvalidInput | CalculationFailure e) {
      return refused(e.getMessage());
    } catch (RuntimeException | LinkageError e) {
      return refused(document.library().blame(e));
    }
  }

  private static DataTrial of(DataChoice choice, BoundStudy study) {
    List<String> owner = choice.owner();
    Optional<ModelUse> use = study.modelAt(modelOf(owner, study));
    List<Problem> errors =
        study.problems().stream()
            .filter(problem -> use.isEmpty() && problem.isError())
            .filter(problem -> NodePaths.startsWith(problem.place().path(), modelOf(owner, study)))
            .toList();
    if (use.isEmpty() && errors.isEmpty()) {
      return refused(
          "the file cannot be tried while the study has other errors; Problems lists them");
    }
    List<Chart> charts = new ArrayList<>();
    use.ifPresent(model -> charts.addAll(RecordCharts.of(model, study)));
    use.flatMap(model -> model.typical().preview()).ifPresent(charts::add);
    Wording wording = new Wording(study.root(), study.library());
    String path = choice.file().toString();
    String name = String.valueOf(choice.file().getFileName());
    UnaryOperator<List<String>> inWords =
        messages ->
            messages.stream()
                .map(
                    message ->
                        CellText.sentence(
                                wording.message(
                                    owner,
                                    message
                                        .replace(path, name)
                                        .replaceFirst(
                                            LIST_OF_COLUMNS, "; pick the $1 in the table")))
                            + ".")
                .distinct()
                .toList();
    return new DataTrial(
        inWords.apply(errors.stream().map(Problem::message).toList()),
        inWords.apply(use.map(ModelUse::warnings).orElse(List.of())),
        inWords.apply(use.map(ModelUse::notes).orElse(List.of())),
        choice.readingKeys().stream()
            .map(Parameter::key)
            .filter(
                key ->
                    errors.stream().anyMatch(error -> concerns(error, Place.append(owner, key)))
                        || use.stream()
                            .flatMap(model -> model.warnings().stream())
                            .anyMatch(doubt -> doubt.contains("'" + key + "'")))
            .collect(Collectors.toSet()),
        charts);
  }

  /** A file may stand in a group of keys, which is part of a model. */
  private static List<String> modelOf(List<String> owner, BoundStudy study) {
    boolean isGroup =
        ResolvedNode.parameterAt(study.root(), study.library(), owner)
            .filter(key -> key.shape() == Parameter.Shape.GROUP)
            .isPresent();
    return isGroup ? modelOf(YamlEditor.up(owner), study) : owner;
  }

  private static boolean concerns(Problem error, List<String> key) {
    return NodePaths.startsWith(error.place().path(), key)
        || error.message().contains("'" + YamlEditor.last(key) + "'");
  }

  private static DataTrial refused(String reason) {
    return new DataTrial(
        List.of(CellText.sentence(reason) + "."), List.of(), List.of(), Set.of(), List.of());
  }
}

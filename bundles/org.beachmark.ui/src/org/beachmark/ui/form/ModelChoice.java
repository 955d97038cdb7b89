package org.beachmark.ui.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Geometry;
import org.beachmark.study.library.Kinds;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlReader;
import org.beachmark.ui.library.ItemChooser;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;

/**
 * The button by which the model at a path is chosen.
 *
 * @param wanted the interface that the model must have
 * @param slot the key that it is given for, unless it is a named node
 */
record ModelChoice(Form form, List<String> at, Class<?> wanted, Optional<Parameter> slot) {
  private static final int LONGEST_MENU = 12;
  private static final String NONE = "none";

  void addTo(FieldRow row) {
    row.editing(List.of(Place.append(at, "type"), Place.append(at, "use")));
    row.choice(this::shown, this::open);
  }

  /** The library's items that can stand there. */
  static List<LibraryItem> itemsFor(Form form, Class<?> wanted) {
    return form.openStudies().items().stream()
        .filter(item -> wanted.isAssignableFrom(item.descriptor().type()))
        .toList();
  }

  private String shown() {
    StudyDocument document = form.document();
    Node own = document.root().at(at);
    Wording wording = document.pipeline().wording();
    if (own != null && !own.isEmpty()) {
      String use = own.text("use");
      return use.isEmpty() || use.contains("/")
          ? ResolvedNode.at(document.root(), document.library(), at).label()
          : named(List.of("models", use));
    } else if (slot.isEmpty() || slot.get().required() && inherited().isEmpty()) {
      return "Choose";
    } else if (own == null && inherited().isPresent()) {
      return wording.value(slot.get(), inherited().get()) + " (inherited)";
    }
    Node orElse = YamlReader.parse("", slot.get().meta().orElse(), new Problems());
    return orElse == null || orElse.isEmpty()
        ? own == null && absent().equals(NONE) ? "not set" : absent()
        : wording.value(slot.get(), orElse) + " (default)";
  }

  private String absent() {
    return slot.filter(key -> key.meta().section() == Param.Section.READING).isPresent()
        ? "automatic"
        : NONE;
  }

  private Optional<Node> inherited() {
    Node value =
        ResolvedNode.at(form.document().root(), form.document().library(), YamlEditor.up(at))
            .keys()
            .get(YamlEditor.last(at));
    return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
  }

  private String named(List<String> model) {
    return "“" + form.document().pipeline().wording().node(model) + "” of this study";
  }

  private void open(Button button) {
    StudyDocument document = form.document();
    Map<String, Runnable> actions = new LinkedHashMap<>();
    boolean isInList = document.root().at(YamlEditor.up(at)) instanceof Node.Sequence;
    if (isInList) {
      actions.put("Remove it", () -> document.edit(edits -> edits.set(at, "")));
    } else if (slot.filter(Parameter::optional).isPresent()) {
      // YAML's null records that none is meant, so that the key is not taken for forgotten.
      actions.put(absent(), () -> document.edit(edits -> edits.set(at, "~")));
    }
    Pipeline pipeline = document.pipeline();
    for (List<String> other : pipeline.nodes().keySet()) {
      // A model that the form's own node feeds would make a circle.
      if (slot.isPresent()
          && NodePaths.isNamedIn(other, "models")
          && pipeline.nodes().get(other).fits(wanted)
          && !pipeline.upstream(other).contains(form.path())) {
        actions.put(named(other), () -> document.edit(edits -> edits.use(at, other)));
      }
    }
    List<LibraryItem> items = itemsFor(form, wanted);
    boolean isLong =
        items.size() > LONGEST_MENU || items.stream().anyMatch(item -> item.entry().isPresent());
    if (actions.isEmpty() && (isLong || wanted == Geometry.class)) {
      search(button.getShell(), items);
      return;
    }
    items.stream()
        .filter(item -> item.entry().isEmpty())
        .limit(LONGEST_MENU)
        .forEach(item -> actions.put(item.label(), () -> choose(item)));
    if (isLong) {
      Shell shell = button.getShell();
      actions.put("Catalogues and search…", () -> search(shell, items));
    }
    FieldRow.popUp(button, SWT.RADIO, actions, Set.of(shown()));
  }

  private void search(Shell shell, List<LibraryItem> items) {
    String title = slot.map(Parameter::label).orElse(Kinds.heading(wanted));
    ItemChooser.choose(shell, title, items, items.stream().filter(this::isPresent).findFirst())
        .ifPresent(this::choose);
  }

  private boolean isPresent(LibraryItem item) {
    Node own = form.document().root().at(at);
    return own != null && own.text(item.entry().isPresent() ? "use" : "type").equals(item.id());
  }

  /** Choosing the model that is there changes nothing, but confirms it. */
  private void choose(LibraryItem item) {
    List<String> choice = Place.append(at, item.entry().isPresent() ? "use" : "type");
    form.document()
        .edit(isPresent(item) ? edits -> edits.confirm(choice) : edits -> edits.replace(at, item));
  }
}

package org.beachmark.ui.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import org.beachmark.api.Param;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.ui.model.nodes.Wording;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/**
 * A field for each key that tells how a model's file is read, and below them how it has been read.
 * Until the user asks for all, only the keys of columns and those that matter for this file show.
 */
final class ReadingFields {
  private static final String AUTOMATIC = "automatic";
  private static final int FIELD_WIDTH = 160;

  private final Composite body;
  private final Library library;
  private final BiConsumer<Parameter, String> change;
  private final List<KeyField> fields = new ArrayList<>();
  private final Set<Parameter> inSight = new HashSet<>();
  private final Link more;
  private final Label notes;
  private boolean filling;

  private record KeyField(Parameter key, Label label, Control control) {}

  ReadingFields(
      Composite parent,
      List<Parameter> keys,
      Library library,
      BiConsumer<Parameter, String> change) {
    this.library = library;
    this.change = change;
    body = Widgets.scrolled(parent, 0);
    body.getParent().setScrollbarsMode(SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(0, 16, 0, 0)
        .spacing(8, 3)
        .applyTo(body);
    keys.forEach(this::add);
    more = Widgets.link(body, "More ways to read it…", () -> reveal(keys));
    notes = Widgets.smallLabel(body, "", Theme.QUIET);
    for (Control wide : List.of(more, notes)) {
      GridDataFactory.fillDefaults().span(2, 1).indent(0, 8).hint(60, SWT.DEFAULT).applyTo(wide);
    }
  }

  Control control() {
    return body.getParent();
  }

  /** Shows the values of a choice, with the columns and sheets that the file has. */
  void show(DataChoice choice, FileGlimpse glimpse) {
    filling = true;
    for (KeyField field : fields) {
      String value = choice.value(field.key);
      if (field.control instanceof Text text && !text.getText().strip().equals(value)) {
        text.setText(value);
      } else if (field.control instanceof Combo list) {
        fill(list, options(field.key, glimpse), inList(field.key, value, glimpse));
      }
      if (!value.isEmpty() && !value.equals(field.key.meta().orElse())
          || field.key.meta().role() == Param.Role.COLUMN
          || DataChoice.isSheet(field.key) && glimpse.sheets().size() > 1) {
        inSight.add(field.key);
      }
    }
    filling = false;
    reveal(List.of());
  }

  /** Shows how the file was read, and marks the keys that can mend a refusal or settle a doubt. */
  void show(Optional<DataTrial> trial) {
    Set<String> keys = trial.map(DataTrial::keysAtFault).orElse(Set.of());
    Color mark =
        trial.filter(found -> found.errors().isEmpty()).isPresent() ? Theme.WARNING : Theme.ERROR;
    List<KeyField> marked =
        fields.stream().filter(field -> keys.contains(field.key.key())).toList();
    fields.forEach(field -> field.label.setForeground(marked.contains(field) ? mark : Theme.INK));
    notes.setText(
        String.join("\n\n", trial.map(DataTrial::notes).orElse(List.of())).replace("&", "&&"));
    reveal(marked.stream().map(KeyField::key).toList());
    marked.stream()
        .findFirst()
        .ifPresent(field -> ((ScrolledComposite) body.getParent()).showControl(field.control));
  }

  private void reveal(List<Parameter> keys) {
    inSight.addAll(keys);
    for (KeyField field : fields) {
      Widgets.show(field.label, inSight.contains(field.key));
      Widgets.show(field.control, inSight.contains(field.key));
    }
    Widgets.show(more, inSight.size() < fields.size());
    Widgets.reflow(body);
  }

  private void add(Parameter key) {
    String unit = key.meta().unit();
    Label label =
        Widgets.label(body, key.label() + (unit.isEmpty() ? "" : " [" + unit + "]"), Theme.INK);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(60, SWT.DEFAULT)
        .applyTo(label);
    Control control = isListed(key) ? list(key) : text(key);
    control.setData(key);
    control.setToolTipText(key.meta().doc());
    label.setToolTipText(key.meta().doc());
    GridDataFactory.fillDefaults()
        .hint(control instanceof Text ? 100 : FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(control);
    fields.add(new KeyField(key, label, control));
  }

  private static boolean isListed(Parameter key) {
    return !key.list()
        && (!key.choices().isEmpty()
            || key.shape() == Parameter.Shape.MODEL
            || key.meta().role() == Param.Role.COLUMN
            || DataChoice.isSheet(key));
  }

  private Control text(Parameter key) {
    Text text = new Text(body, SWT.BORDER);
    text.setMessage(key.meta().orElse().replace("[]", ""));
    text.addListener(
        SWT.Modify,
        event -> {
          if (!filling) {
            change.accept(key, text.getText());
          }
        });
    return text;
  }

  private Control list(Parameter key) {
    Combo list = new Combo(body, SWT.READ_ONLY);
    // The wheel scrolls the fields, and must not change one that it passes.
    list.addListener(SWT.MouseWheel, event -> event.doit = false);
    list.addListener(
        SWT.Selection, event -> change.accept(key, String.valueOf(list.getData(list.getText()))));
    return list;
  }

  /** The values of a key by their names for people. */
  private Map<String, String> options(Parameter key, FileGlimpse glimpse) {
    Map<String, String> options = new LinkedHashMap<>();
    String byDefault = key.meta().orElse();
    options.put(byDefault.isEmpty() ? AUTOMATIC : Wording.choice(byDefault), "");
    key.choices().forEach(choice -> options.putIfAbsent(Wording.choice(choice), choice));
    if (key.shape() == Parameter.Shape.MODEL) {
      library.models(key.type()).forEach(model -> options.put(model.meta().label(), model.id()));
    } else if (DataChoice.isSheet(key)) {
      glimpse.sheets().forEach(sheet -> options.put(sheet, sheet));
    } else if (key.meta().role() == Param.Role.COLUMN) {
      glimpse.columns().forEach(column -> options.put(column.title(), column.choice()));
      if (key.meta().doc().endsWith("or none")) {
        options.put("none", "none");
      }
    }
    return options;
  }

  /** A value as its list has it: a column may be named in several ways. */
  private static String inList(Parameter key, String value, FileGlimpse glimpse) {
    OptionalInt column =
        key.meta().role() == Param.Role.COLUMN ? glimpse.indexOf(value) : OptionalInt.empty();
    if (column.isPresent() && !value.isEmpty()) {
      return glimpse.columns().get(column.getAsInt()).choice();
    }
    return value.equals(key.meta().orElse()) ? "" : value;
  }

  private static void fill(Combo list, Map<String, String> options, String value) {
    if (!options.containsValue(value)) {
      options.put(value, value);
    }
    String[] names = options.keySet().toArray(String[]::new);
    if (!Arrays.equals(names, list.getItems())) {
      list.setItems(names);
    }
    options.forEach(list::setData);
    list.select(List.copyOf(options.values()).indexOf(value));
  }
}

package org.beachmark.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.report.CellText;
import org.beachmark.study.problem.Problem;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;

/**
 * One key of a form: its label, its control and unit, and below them its error or what it comes to.
 */
final class FieldRow {
  static final int INDENT = 10;
  static final String INDENTED = "indented";
  private static final int LABEL_WIDTH = 156;
  private static final int GUIDED_LABEL_WIDTH = 210;
  private static final int UNIT_WIDTH = 30;

  private final List<String> path;
  private final String name;
  private final String help;

  private final Composite block;
  private final Composite line;
  private final Label label;
  private final Label hint;
  private final List<Text> texts = new ArrayList<>();
  private final List<Runnable> showValues = new ArrayList<>();
  private List<List<String>> values = List.of();
  private Supplier<String> remark = () -> "";
  private Optional<Color> ground = Optional.empty();
  private Runnable onFocus = () -> {};

  /** Keeps a text field and a value of the study in step. */
  private static final class TextBinding {
    private final Text text;
    private final Supplier<String> value;
    private final Consumer<String> commit;

    /**
     * What the study held after the last keystroke. If it holds something else, that was an undo.
     */
    private String committed;

    private boolean showingOutsideChange;

    TextBinding(Text text, Supplier<String> value, Consumer<String> commit) {
      this.text = text;
      this.value = value;
      this.commit = commit;
      committed = value.get();
    }

    void commitText() {
      if (!showingOutsideChange) {
        commit.accept(text.getText().strip());
        committed = value.get();
      }
    }

    void showValue() {
      if (!committed.equals(value.get())) {
        committed = value.get();
        showingOutsideChange = true;
        text.setText(committed);
        showingOutsideChange = false;
      }
    }
  }

  FieldRow(Composite parent, List<String> path, String name, String help, boolean isRoomy) {
    this.path = path;
    this.name = name;
    this.help = help;

    block = Widgets.row(parent, 1, 0);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(block);
    line = Widgets.row(block, 1, 0);
    GridLayoutFactory.fillDefaults().spacing(4, 0).applyTo(line);
    label = Widgets.label(line, name, Theme.INK);
    label.setToolTipText(help.replace("&", "&&"));
    int width = (isRoomy ? GUIDED_LABEL_WIDTH : LABEL_WIDTH) - indentation(parent);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
    hint = Widgets.smallLabel(block, "", Theme.QUIET);
    ((GridData) hint.getLayoutData()).horizontalIndent = isRoomy ? width + 6 : 0;
  }

  /**
   * Names the values that it edits, which may be samples, and may lie elsewhere than its own key.
   */
  FieldRow editing(List<List<String>> paths) {
    values = paths;
    return this;
  }

  List<List<String>> values() {
    return values;
  }

  /** How closely it stands for a place: the length of its path that leads there, or else -1. */
  int depthOf(List<String> place) {
    return Stream.concat(Stream.of(path), values.stream())
        .filter(own -> NodePaths.startsWith(place, own))
        .mapToInt(List::size)
        .max()
        .orElse(-1);
  }

  String help() {
    return help;
  }

  /** Whether its first line lies within the part of the form that is scrolled into sight. */
  boolean isInSight(ScrolledComposite scroller) {
    Rectangle bounds = line.getDisplay().map(block, scroller, line.getBounds());
    return bounds.y > -4 && bounds.y + bounds.height < scroller.getClientArea().height + 4;
  }

  void scrollIntoSight(ScrolledComposite scroller) {
    scroller.setOrigin(0, line.getDisplay().map(block, scroller.getContent(), 0, 0).y);
  }

  boolean isDisposed() {
    return block.isDisposed();
  }

  void onFocus(Runnable action) {
    onFocus = action;
  }

  /** Gives the text below it, for as long as it has no problem. */
  void remark(Supplier<String> text) {
    remark = text;
  }

  /** Has something of the caller's brought up to date with each {@link #refresh}. */
  void onRefresh(Runnable action) {
    showValues.add(action);
  }

  /** Adds a text field, which commits each keystroke. Enter commits a sample value as it is. */
  Text text(Supplier<String> value, String placeholder, Consumer<String> commit) {
    Text text = new Text(line, SWT.BORDER);
    text.setMessage(placeholder);
    stretch(text);
    return bind(text, value, commit);
  }

  /** Adds a field of several lines below the label. */
  void paragraph(int lines, Supplier<String> value, Consumer<String> commit) {
    Text text = new Text(below(), SWT.BORDER | SWT.MULTI | SWT.WRAP);
    stretch(text);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(50, lines * Widgets.lineHeight(text))
        .applyTo(text);
    text.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    bind(text, value, commit);
  }

  private Text bind(Text text, Supplier<String> value, Consumer<String> commit) {
    text.setText(value.get());
    text.setForeground(Theme.INK);
    text.setBackground(Theme.CANVAS);
    TextBinding binding = new TextBinding(text, value, commit);
    text.addListener(SWT.Modify, event -> binding.commitText());
    text.addListener(
        SWT.DefaultSelection,
        event -> {
          binding.commitText();
          text.traverse(SWT.TRAVERSE_TAB_NEXT);
        });
    showValues.add(binding::showValue);
    texts.add(text);
    return text;
  }

  /**
   * Adds a button that shows a choice, and opens the others. A drop-down list would not do: the
   * wheel and the arrow keys step through it, and each step would be a change of the study.
   */
  Button choice(Supplier<String> value, Consumer<Button> open) {
    Button button = new Button(line, SWT.PUSH | SWT.LEFT | SWT.WRAP);
    stretch(button);
    button.addListener(SWT.Selection, event -> open.accept(button));
    showValues.add(
        () -> {
          String text = value.get().replace("&", "&&") + "\u00a0\u00a0▾";
          if (!text.equals(button.getText())) {
            button.setText(text);
          }
        });
    return button;
  }

  /**
   * Opens a menu of radio or check items below a button. Its actions may dispose of that button.
   */
  static void popUp(Button button, int style, Map<String, Runnable> actions, Set<String> ticked) {
    Optional.ofNullable(button.getMenu()).ifPresent(Menu::dispose);
    Menu menu = new Menu(button);
    button.setMenu(menu);
    Display display = button.getDisplay();
    actions.forEach(
        (text, action) -> {
          MenuItem item = new MenuItem(menu, style);
          item.setText(text.replace("&", "&&"));
          item.setSelection(ticked.contains(text));
          item.addListener(
              SWT.Selection,
              event -> {
                // The radio item that loses its dot is told too.
                if (style == SWT.CHECK || item.getSelection()) {
                  display.asyncExec(action);
                }
              });
        });
    menu.setLocation(button.toDisplay(0, button.getSize().y));
    menu.setVisible(true);
  }

  /** Adds a unit. Rows with none keep its room, so that the fields line up. */
  void unit(String unit) {
    Label text = new Label(line, SWT.NONE);
    text.setText(
        unit.replace("^1.5", "¹·⁵").replace("^3", "³").replace("^2", "²").replace("^-1", "⁻¹"));
    text.setFont(Theme.font(0.9, false));
    text.setForeground(Theme.QUIET);
    GridDataFactory.swtDefaults()
        .hint(Math.max(UNIT_WIDTH, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(text);
    widen();
  }

  /** Adds a button, which Tab passes over if it is a single sign beside a field. */
  void button(String text, String tip, Runnable action) {
    Control[] tabbed = line.getTabList();
    Button button = Widgets.button(line, text, () -> line.getDisplay().asyncExec(action));
    button.setToolTipText(tip);
    button.setData("path", path);
    widen();
    if (text.equals("±")) {
      line.setTabList(tabbed);
    }
  }

  /** The column below its line, for a control that needs the whole width. */
  Composite below() {
    Composite room = Widgets.row(block, 1, 0);
    room.moveAbove(hint);
    return room;
  }

  /** Shows the present value, and its problems, which are in the user's words by now. */
  void refresh(boolean isSample, List<Problem> problems) {
    showValues.forEach(Runnable::run);
    boolean hasError = problems.stream().anyMatch(Problem::isError);
    setText(label, isSample ? name + " *" : name);
    label.setForeground(isSample ? Theme.WARNING : Theme.INK);
    Optional<Color> marked =
        hasError
            ? Optional.of(Theme.ERROR_GROUND)
            : isSample ? Optional.of(Theme.WARNING_GROUND) : Optional.empty();
    if (!marked.equals(ground)) {
      ground = marked;
      texts.forEach(text -> text.setBackground(marked.orElse(Theme.CANVAS)));
    }
    String text =
        problems.stream()
            .map(problem -> CellText.sentence(problem.message()))
            .collect(Collectors.joining("\n"));
    if (text.isEmpty()) {
      text = remark.get();
    }
    setText(hint, text);
    hint.setForeground(problems.isEmpty() ? Theme.QUIET : hasError ? Theme.ERROR : Theme.WARNING);
    Widgets.show(hint, !text.isEmpty());
  }

  /** Takes the keyboard, unless it has it. */
  void focus() {
    if (!NodeForm.hasFocus(block) && !(line.setFocus() && NodeForm.hasFocus(block))) {
      block.setFocus();
    }
  }

  private static void setText(Label target, String text) {
    if (!text.replace("&", "&&").equals(target.getText())) {
      target.setText(text.replace("&", "&&"));
    }
  }

  private static int indentation(@Nullable Composite parent) {
    return parent == null
        ? 0
        : indentation(parent.getParent()) + (parent.getData(INDENTED) == null ? 0 : INDENT);
  }

  private void stretch(Control control) {
    control.setData("path", path);
    control.setData("label", name);
    control.setToolTipText(help.replace("&", "&&"));
    control.addListener(SWT.FocusIn, event -> onFocus.run());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(50, SWT.DEFAULT)
        .applyTo(control);
    widen();
  }

  private void widen() {
    ((GridLayout) line.getLayout()).numColumns++;
  }
}

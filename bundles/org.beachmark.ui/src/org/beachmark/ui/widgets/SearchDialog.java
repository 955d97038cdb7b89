package org.beachmark.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Asks for inputs of a study, from a list that is searched by their labels. */
public final class SearchDialog<T> extends Dialog {
  private final String title;
  private final List<Option<T>> options;
  private final boolean several;
  private List<Option<T>> chosen = List.of();

  /**
   * A line of the list.
   *
   * @param label its name for people
   * @param value what the study has
   * @param input what it stands for
   */
  public record Option<T>(String label, String value, T input) {
    boolean matches(String search) {
      String text = (label + " " + value).toLowerCase(Locale.ROOT);
      return Stream.of(search.toLowerCase(Locale.ROOT).split(" ")).allMatch(text::contains);
    }
  }

  private SearchDialog(Shell parent, String title, List<Option<T>> options, boolean several) {
    super(parent);
    this.title = title;
    this.options = options;
    this.several = several;
  }

  /** The options that the user chooses; none if the dialog is cancelled. */
  public static <T> List<Option<T>> ask(
      Shell parent, String title, List<Option<T>> options, boolean several) {
    SearchDialog<T> dialog = new SearchDialog<>(parent, title, options, several);
    return dialog.open() == OK ? dialog.chosen : List.of();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, OK, several ? "Add" : "Choose", true).setEnabled(false);
    createButton(parent, CANCEL, "Cancel", false);
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(title);
    Composite body = Widgets.column(Objects.requireNonNull(parent), 10);
    GridDataFactory.fillDefaults().grab(true, true).hint(720, 440).applyTo(body);
    Text search = new Text(body, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search the inputs");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    Table list =
        new Table(body, SWT.BORDER | SWT.FULL_SELECTION | (several ? SWT.MULTI : SWT.SINGLE));
    list.setBackground(Theme.PAPER);
    list.setForeground(Theme.INK);
    list.setHeaderVisible(true);
    new TableColumn(list, SWT.NONE).setText("Input");
    new TableColumn(list, SWT.NONE).setText("In the study");
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(list);
    if (several) {
      Widgets.smallLabel(body, "Hold Ctrl to choose several.", Theme.QUIET);
    }
    fill(list, "");
    list.getColumn(0).setWidth(440);
    list.getColumn(1).setWidth(220);
    search.addListener(
        SWT.Modify,
        event -> {
          fill(list, search.getText());
          list.select(0);
          takeSelection(list);
        });
    search.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            list.setFocus();
          }
        });
    list.addListener(SWT.Selection, event -> takeSelection(list));
    search.addListener(SWT.DefaultSelection, event -> finishIf(event.detail != SWT.ICON_CANCEL));
    list.addListener(SWT.DefaultSelection, event -> finishIf(true));
    return body;
  }

  private void fill(Table list, String search) {
    list.removeAll();
    for (Option<T> option : options.stream().filter(one -> one.matches(search)).toList()) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setText(new String[] {option.label, option.value});
      item.setForeground(1, Theme.QUIET);
      item.setData(options.indexOf(option));
    }
  }

  private void takeSelection(Table list) {
    chosen =
        Arrays.stream(list.getSelection())
            .map(item -> options.get((Integer) item.getData()))
            .toList();
    getButton(OK).setEnabled(!chosen.isEmpty());
  }

  private void finishIf(boolean wanted) {
    if (wanted && !chosen.isEmpty()) {
      okPressed();
    }
  }
}

package org.beachmark.ui.library;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.study.library.Library;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.e4.ui.model.application.ui.MContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/**
 * A dialog to choose from a long list: type to search, move with the arrow keys, and press Enter.
 * Items with a sketch are cards, and the others are rows.
 */
public final class ItemChooser extends Dialog {
  private final String title;
  private final Library library;
  private final LibrarySearch search;
  private final Optional<LibraryItem> current;
  private Optional<LibraryItem> chosen = Optional.empty();

  private ItemChooser(
      Shell shell, String title, List<LibraryItem> items, Optional<LibraryItem> current) {
    super(shell);
    this.title = title;
    this.current = current;
    library = libraryOf(shell);
    search = new LibrarySearch(items, library);
  }

  /**
   * Asks for one of the items.
   *
   * @param shell the workbench's window, or a dialog of it
   * @param current the item to select at first
   * @return empty if the user cancels
   */
  public static Optional<LibraryItem> choose(
      Shell shell, String title, List<LibraryItem> items, Optional<LibraryItem> current) {
    ItemChooser chooser = new ItemChooser(shell, title, items, current);
    return chooser.open() == Window.OK ? chooser.chosen : Optional.empty();
  }

  /** Asks for one of all the details and geometries that have a sketch. */
  public static Optional<LibraryItem> chooseFromGallery(Shell shell) {
    Library library = libraryOf(shell);
    List<LibraryItem> items = ItemSketches.gallery(LibraryItem.all(library), library);
    return choose(shell, "Gallery of details", items, Optional.empty());
  }

  @Override
  protected void configureShell(@Nullable Shell shell) {
    super.configureShell(shell);
    Objects.requireNonNull(shell).setText(title);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(960, 680);
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    Composite body = Widgets.column(Objects.requireNonNull(parent), 8);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    Text words = new Text(body, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    words.setMessage("Search by name, standard or purpose");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
    SashForm sash = new SashForm(body, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
    TileList tiles = new TileList(sash, library);
    ItemDetails details = new ItemDetails(sash, library, false);
    sash.setWeights(72, 28);
    words.addListener(SWT.Modify, event -> fill(tiles, words.getText()));
    words.addListener(SWT.KeyDown, event -> moveFromSearch(event, words, tiles));
    tiles.control().addListener(SWT.KeyDown, event -> typeFromTiles(event, words));
    tiles.control().addListener(SWT.Selection, event -> describe(tiles.selection(), details));
    tiles.control().addListener(SWT.DefaultSelection, event -> okPressed());
    fill(tiles, "");
    words.setFocus();
    return body;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Choose", true).setEnabled(chosen.isPresent());
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  /** Until a search ranks them, the groups that start with a picture come first. */
  private void fill(TileList tiles, String words) {
    List<ItemGroup> groups = new ArrayList<>(ItemGroup.of(search.find(words), library));
    if (words.isBlank()) {
      groups.sort(Comparator.comparing(group -> !tiles.isCard(group.items().get(0))));
    }
    tiles.show(groups, current.filter(item -> words.isBlank()));
  }

  private void describe(Optional<LibraryItem> item, ItemDetails details) {
    chosen = item;
    item.ifPresentOrElse(details::show, () -> details.showHint("Nothing here has these words."));
    Button choose = getButton(IDialogConstants.OK_ID);
    if (choose != null) {
      choose.setEnabled(item.isPresent());
    }
  }

  /** The keys that a line of text has no use for go to the tiles. */
  private static void moveFromSearch(Event event, Text words, TileList tiles) {
    int key = event.keyCode;
    boolean isVertical =
        List.of(SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.PAGE_UP, SWT.PAGE_DOWN).contains(key);
    boolean isPastTheText =
        key == SWT.ARROW_RIGHT
            && words.getSelectionCount() == 0
            && words.getCaretPosition() == words.getCharCount();
    if (isVertical || isPastTheText) {
      event.doit = false;
      tiles.control().setFocus();
      tiles.move(key);
    }
  }

  private static void typeFromTiles(Event event, Text words) {
    String text = words.getText();
    boolean isErasing = event.character == SWT.BS && !text.isEmpty();
    if (isErasing || !Character.isISOControl(event.character)) {
      words.setText(isErasing ? text.substring(0, text.length() - 1) : text + event.character);
      words.setFocus();
      words.setSelection(words.getCharCount());
    }
  }

  /** The workbench keeps its model of a window in the window's shell, and so its services. */
  private static Library libraryOf(Shell shell) {
    for (Composite owner = shell; owner != null; owner = owner.getParent()) {
      if (owner.getData("modelElement") instanceof MContext window) {
        return Objects.requireNonNull(window.getContext().get(OpenStudies.class)).library();
      }
    }
    throw new IllegalArgumentException("the shell does not belong to the workbench");
  }
}

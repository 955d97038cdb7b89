package org.beachmark.ui.parts;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.beachmark.ui.editor.NodeActions;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.library.ItemChooser;
import org.beachmark.ui.library.ItemDetails;
import org.beachmark.ui.library.ItemGroup;
import org.beachmark.ui.library.LibrarySearch;
import org.beachmark.ui.library.NarrowTree;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.widgets.Icons;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Every installed model and catalogue entry, to search, read about, and put into a study. */
public final class LibraryView {
  private final OpenStudies openStudies;
  private final Text search;
  private final SashForm sash;
  private final Tree tree;
  private final ItemDetails about;
  private final LibrarySearch index;
  private boolean hasRoomForDetails;

  /** Builds the view, with every item listed. */
  @Inject
  public LibraryView(Composite parent, OpenStudies openStudies) {
    this.openStudies = openStudies;
    index = new LibrarySearch(openStudies.items(), openStudies.library());
    Composite body = Widgets.column(parent, 4);
    search = new Text(body, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    Button gallery = Widgets.button(body, "Gallery of details…", this::openGallery);
    gallery.setImage(Icons.GALLERY.image());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(gallery);
    sash = new SashForm(body, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    tree = NarrowTree.create(sash);
    about = new ItemDetails(sash, openStudies.library(), true);
    tree.addListener(SWT.Expand, event -> makeRoomForDetails((TreeItem) event.item));
    search.addListener(SWT.Modify, event -> fill());
    search.addListener(SWT.DefaultSelection, event -> use());
    search.addListener(
        SWT.KeyDown, event -> event.doit = event.keyCode != SWT.ARROW_DOWN || !tree.setFocus());
    tree.addListener(SWT.Selection, event -> describe());
    tree.addListener(SWT.DefaultSelection, event -> use());
    DragSource drag = new DragSource(tree, DND.DROP_COPY);
    drag.setTransfer(LocalSelectionTransfer.getTransfer());
    drag.addListener(DND.DragStart, this::startDrag);
    fill();
  }

  /** Takes the keyboard. */
  @Focus
  public void focus() {
    search.setFocus();
    search.selectAll();
  }

  private void startDrag(Event event) {
    Optional<LibraryItem> item = selected();
    event.doit = item.isPresent();
    if (item.isPresent()) {
      LocalSelectionTransfer.getTransfer().setSelection(new StructuredSelection(item.get()));
    }
  }

  /** Selects the best match of a search, so that Enter takes it. */
  private void fill() {
    boolean isSearch = !search.getText().isBlank();
    tree.removeAll();
    if (!isSearch) {
      hasRoomForDetails = false;
      sash.setWeights(89, 11);
    }
    for (ItemGroup group : ItemGroup.of(index.find(search.getText()), openStudies.library())) {
      addGroup(group).setExpanded(isSearch);
    }
    if (isSearch && tree.getItemCount() > 0) {
      tree.setSelection(tree.getItem(0).getItem(0));
      makeRoomForDetails(tree.getItem(0));
      tree.setTopItem(tree.getItem(0));
    }
    describe();
  }

  /** A group shows the icon of its kind. The items of a catalogue of several kinds show theirs. */
  private TreeItem addGroup(ItemGroup group) {
    List<Image> icons =
        group.items().stream().map(item -> Icons.ofKind(item.descriptor().kind())).toList();
    boolean isMixed = icons.stream().distinct().count() > 1;
    TreeItem heading = new TreeItem(tree, SWT.NONE);
    heading.setText(group.title());
    heading.setImage(isMixed ? Icons.LIBRARY.image() : icons.get(0));
    for (int i = 0; i < icons.size(); i++) {
      TreeItem row = new TreeItem(heading, SWT.NONE);
      row.setText(group.items().get(i).label());
      row.setData(group.items().get(i));
      if (isMixed) {
        row.setImage(icons.get(i));
      }
    }
    return heading;
  }

  /**
   * At first the tree has the room to show all its groups. It gives some up when items first
   * appear, and not when one is selected, which would move it between the clicks of a double-click.
   */
  private void makeRoomForDetails(TreeItem group) {
    if (!hasRoomForDetails) {
      hasRoomForDetails = true;
      sash.setWeights(56, 44);
      Widgets.later(tree.getDisplay(), () -> scrollTo(group));
    }
  }

  private void scrollTo(TreeItem group) {
    if (!group.isDisposed()) {
      tree.setTopItem(group);
    }
  }

  private Optional<LibraryItem> selected() {
    return Arrays.stream(tree.getSelection())
        .map(TreeItem::getData)
        .filter(LibraryItem.class::isInstance)
        .map(LibraryItem.class::cast)
        .findFirst();
  }

  private void describe() {
    String hint =
        tree.getItemCount() == 0
            ? "Nothing installed mentions these words."
            : "Double-click an item, or drag it onto the pipeline, to use it.";
    selected().ifPresentOrElse(about::show, () -> about.showHint(hint));
  }

  private void openGallery() {
    ItemChooser.chooseFromGallery(tree.getShell())
        .ifPresent(item -> new NodeActions(openStudies, openStudies.activeOrNew()).take(item));
  }

  private void use() {
    search.selectAll();
    selected().ifPresentOrElse(this::addToStudy, this::toggleSelectedGroup);
  }

  private void addToStudy(LibraryItem item) {
    if (openStudies.active().isEmpty()) {
      openStudies.create(
          "study.yaml", "format: 1\ntitle: New study\n", Path.of("").toAbsolutePath());
    }
    if (openStudies.active().isPresent()) {
      StudyDocument document = openStudies.active().get();
      document.editAndSelect(edits -> edits.add(item, document.selection()));
    }
  }

  private void toggleSelectedGroup() {
    for (TreeItem group : tree.getSelection()) {
      group.setExpanded(!group.getExpanded());
      makeRoomForDetails(group);
    }
  }
}

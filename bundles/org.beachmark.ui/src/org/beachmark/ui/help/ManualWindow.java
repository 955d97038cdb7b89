package org.beachmark.ui.help;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.engine.plugins.Installation;
import org.beachmark.ui.widgets.Dialogs;
import org.beachmark.ui.widgets.Icons;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/** The manual in a window of its own, so that it can stand beside the work that it explains. */
public final class ManualWindow {
  private final Manual manual = new Manual(Installation.home());
  private final Deque<Manual.Spot> history = new ArrayDeque<>();
  private final Dialogs dialogs;
  private final Shell shell;
  private final Text search;
  private final Button back;
  private final Tree contents;
  private final ChapterView view;

  private ManualWindow(Shell parent, Dialogs dialogs) {
    this.dialogs = dialogs;
    shell = new Shell(parent, SWT.SHELL_TRIM);
    shell.setText("Beachmark Manual");
    shell.setImages(parent.getImages());
    shell.setData(this);
    shell.setLayout(new FillLayout());
    shell.setMinimumSize(640, 400);
    SashForm sash = new SashForm(shell, SWT.HORIZONTAL);
    Composite side = Widgets.column(sash, 6);
    Composite top = Widgets.row(side, 2, 0);
    back = Widgets.button(top, "", this::goBack);
    back.setImage(Icons.BACK.image());
    back.setToolTipText("Back to where the last link was followed from");
    back.setEnabled(false);
    search = new Text(top, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search the manual");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    contents = new Tree(side, SWT.SINGLE);
    contents.setBackground(Theme.PAPER);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(contents);
    view = new ChapterView(sash, manual, this::follow);
    sash.setWeights(25, 75);
    search.addListener(SWT.Modify, event -> list());
    search.addListener(SWT.DefaultSelection, event -> showFirst());
    contents.addListener(SWT.Selection, event -> choose(event.item));
    list();
    Rectangle around = parent.getBounds();
    int width = Math.min(1120, around.width - 60);
    shell.setBounds(around.x + around.width - width - 20, around.y + 30, width, around.height - 50);
  }

  /** Opens the manual at its first chapter, or brings it to the front. */
  public static void open(Shell parent, Dialogs dialogs) {
    for (Shell other : parent.getShells()) {
      if (other.getData() instanceof ManualWindow) {
        other.setMinimized(false);
        other.setActive();
        return;
      }
    }
    ManualWindow window = new ManualWindow(parent, dialogs);
    if (window.manual.chapters().isEmpty()) {
      window.shell.dispose();
      dialogs.error(
          "The manual is missing from "
              + Installation.home().resolve("docs")
              + ". Unpack Beachmark again.");
      return;
    }
    window.shell.open();
    window.showFirst();
    window.search.setFocus();
  }

  private List<String> words() {
    return Arrays.stream(search.getText().split("\\s+")).filter(word -> !word.isEmpty()).toList();
  }

  /** Lists the chapters with their sections, or the sections that the search finds. */
  private void list() {
    contents.removeAll();
    if (words().isEmpty()) {
      manual.chapters().forEach(this::listSections);
      return;
    }
    Map<Path, TreeItem> groups = new HashMap<>();
    for (Manual.Spot spot : manual.search(words())) {
      TreeItem group =
          groups.computeIfAbsent(
              spot.chapter().file(),
              file -> describe(new TreeItem(contents, SWT.NONE), spot.chapter().title(), spot));
      if (spot.block() > 0) {
        describe(new TreeItem(group, SWT.NONE), spot.text(), spot);
        group.setExpanded(true);
      }
    }
    if (groups.isEmpty()) {
      new TreeItem(contents, SWT.NONE).setText("Nothing found");
    }
  }

  private void listSections(Manual.Chapter chapter) {
    TreeItem item =
        describe(new TreeItem(contents, SWT.NONE), chapter.title(), new Manual.Spot(chapter, 0));
    TreeItem section = item;
    for (int i = 1; i < chapter.blocks().size(); i++) {
      if (chapter.blocks().get(i) instanceof Block.Heading heading) {
        TreeItem row = new TreeItem(heading.level() <= 2 ? item : section, SWT.NONE);
        describe(row, heading.text(), new Manual.Spot(chapter, i));
        section = heading.level() <= 2 ? row : section;
      }
    }
  }

  private static TreeItem describe(TreeItem item, String text, Manual.Spot spot) {
    item.setText(text);
    item.setData(spot);
    return item;
  }

  private void showFirst() {
    contents.setSelection(contents.getItem(0));
    choose(contents.getItem(0));
  }

  private void choose(@Nullable Widget item) {
    if (item != null && item.getData() instanceof Manual.Spot spot) {
      view.show(spot, words());
    }
  }

  private void follow(String link) {
    Manual.Spot here = view.spot().orElseThrow();
    Optional<Manual.Spot> target = manual.follow(here.chapter(), link);
    if (target.isPresent()) {
      history.push(here);
      goTo(target.get());
    } else if (!link.matches("https?://.*")) {
      dialogs.error(link + " is among Beachmark's sources, and not part of this installation.");
    } else if (!Program.launch(link)) {
      dialogs.error("There is no browser to open " + link + " in.");
    }
  }

  private void goBack() {
    goTo(history.pop());
  }

  private void goTo(Manual.Spot spot) {
    view.show(spot, List.of());
    back.setEnabled(!history.isEmpty());
    contents.deselectAll();
    Arrays.stream(contents.getItems())
        .filter(
            item ->
                item.getData() instanceof Manual.Spot listed
                    && listed.chapter().equals(spot.chapter()))
        .forEach(contents::select);
  }
}

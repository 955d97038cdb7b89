package org.beachmark.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.beachmark.api.InvalidInput;
import org.beachmark.engine.plugins.Installation;
import org.beachmark.engine.run.LoadedEngine;
import org.beachmark.report.output.Inputs;
import org.beachmark.study.FileErrors;
import org.beachmark.study.library.Library;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.Preferences;
import org.beachmark.ui.model.Recovery;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.StudyText;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.preferences.UserFolderStorage;
import org.beachmark.ui.results.compare.Variants;
import org.beachmark.ui.widgets.Dialogs;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** What the parts of the window share: the library, and the study in front. */
public final class OpenStudies {
  private static final int SAVE = 0;
  private static final int DO_NOT_SAVE = 1;

  private final LoadedEngine engine;
  private final List<LibraryItem> items;
  private final Display display;
  private final Preferences preferences = new Preferences(UserFolderStorage.workbenchNode());
  private final Recovery recovery = new Recovery(Installation.userFolder().resolve("recovery"));
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Optional<Editors> editors = Optional.empty();
  private Optional<StudyDocument> active = Optional.empty();
  private Runnable unfollow = () -> {};
  private Dialogs dialogs = new Dialogs();

  /** Starts with no study open, and registers with the display, where a test finds it. */
  public OpenStudies(LoadedEngine engine, Display display) {
    this.engine = engine;
    this.display = display;
    items = LibraryItem.all(engine.library());
    dialogs.protect(this::inputs);
    dialogs.startIn(() -> active.flatMap(front -> front.text().file()).map(Path::getParent));
    display.setData(OpenStudies.class.getName(), this);
  }

  /** The installed models. */
  public Library library() {
    return engine.library();
  }

  /** All that can be put into a study. */
  public List<LibraryItem> items() {
    return items;
  }

  /** The study in front, as the selection service last told it. */
  public Optional<StudyDocument> active() {
    return active;
  }

  /** The study in front, or else a new and empty one. */
  public StudyDocument activeOrNew() {
    return active.orElseGet(
        () -> create("study.yaml", "format: 1\ntitle: New study\n", Path.of("").toAbsolutePath()));
  }

  /** The way to ask the user. */
  public Dialogs dialogs() {
    return dialogs;
  }

  /** Answers questions in another way: a test cannot operate the system's file dialogs. */
  public void useDialogs(Dialogs other) {
    dialogs = other;
    dialogs.protect(this::inputs);
  }

  /** Calls the listener now, and whenever the study in front changes, while the widget lives. */
  public void follow(Widget widget, Runnable listener) {
    listeners.add(listener);
    widget.addListener(SWT.Dispose, event -> listeners.remove(listener));
    listener.run();
  }

  /** Opens a study's file, or brings it to the front. */
  public void open(Path file) {
    try {
      StudyText text = StudyText.open(file, recovery);
      preferences.opened(text.file().orElseThrow());
      editors().documents().stream()
          .filter(other -> other.text().file().equals(text.file()))
          .findFirst()
          .ifPresentOrElse(editors()::reveal, () -> show(text, preferences.firstPage()));
    } catch (InvalidInput e) {
      dialogs.error(e.getMessage());
    }
  }

  /** Asks for a study's file, and opens it. */
  public void chooseAndOpen() {
    dialogs.openFile("Open study", "*.yaml;*.yml").ifPresent(this::open);
  }

  /** Opens a text as a study that has no file yet. */
  public StudyDocument create(String name, String text, Path folder) {
    return show(StudyText.untitled(name, text, folder, recovery), Page.PIPELINE);
  }

  /** Whether the window is up. */
  public boolean isStarted() {
    return editors.isPresent();
  }

  /** What the workbench remembers between starts. */
  public Preferences preferences() {
    return preferences;
  }

  /** The window's editors. They exist once it {@link #isStarted}. */
  public Editors editors() {
    return editors.orElseThrow();
  }

  /**
   * Opens the work that a crash left unsaved, and then the given studies, once the window is up.
   */
  public void start(Editors window, List<Path> studies) {
    editors = Optional.of(window);
    recovery.orphans().forEach(this::recover);
    preferences.toReopen().forEach(this::open);
    studies.forEach(this::open);
  }

  /** Takes the study from the selection service, and passes its changes on to the views. */
  void activate(Optional<StudyDocument> document) {
    if (document.equals(active)) {
      return;
    }
    unfollow.run();
    active = document;
    unfollow = document.map(front -> front.onChange(this::notifyListeners)).orElse(() -> {});
    notifyListeners();
  }

  /** Saves a study, asking for a file if it has none. Returns whether it was saved. */
  public boolean save(StudyDocument document, boolean elsewhere) {
    StudyText text = document.text();
    Optional<Path> file =
        text.file().isPresent() && !elsewhere
            ? text.file()
            : dialogs.saveFile("Save study", text.name(), text.file().map(Path::getParent));
    if (file.isEmpty()) {
      return false;
    }
    boolean overwritesChange = file.equals(text.file()) && text.changedOnDisk().isPresent();
    if (overwritesChange
        && !dialogs.confirm(text.name() + " was changed by another program.", "Overwrite")) {
      return false;
    }
    try {
      if (!Inputs.include(text.file().stream().toList(), file.get())) {
        dialogs.requireNoInput(file.get());
      }
      text.save(file.get(), library());
      preferences.opened(file.get().toAbsolutePath());
      document.changed();
      return true;
    } catch (IOException | InvalidInput e) {
      String reason = e instanceof IOException io ? FileErrors.reason(io) : e.getMessage();
      dialogs.error("The study was not saved: " + reason + ". Use Save As to put it elsewhere.");
      return false;
    }
  }

  /** Asks about unsaved work. Returns whether the study may close. */
  boolean mayClose(StudyDocument document) {
    int variants = Variants.of(document).all().size();
    String kept = variants == 1 ? "its variant" : "its " + variants + " variants";
    if (!document.text().isDirty()) {
      return variants == 0
          || dialogs.confirm(
              "Closing " + document.text().name() + " discards " + kept + ".", "Close");
    }
    editors().reveal(document);
    int answer =
        dialogs.ask(
            "Save the changes to "
                + document.text().name()
                + "?"
                + (variants == 0 ? "" : " Closing it discards " + kept + " either way."),
            "Save",
            "Don't Save",
            "Cancel");
    return answer == SAVE ? save(document, false) : answer == DO_NOT_SAVE;
  }

  /** The files of the open studies, with their data files. */
  private Collection<Path> inputs() {
    List<Path> files = new ArrayList<>();
    for (StudyDocument document : editors().documents()) {
      document.text().file().ifPresent(files::add);
      files.addAll(Inputs.namedIn(document.root(), document.text().folder()));
    }
    return files;
  }

  private void recover(String id, Recovery.Copy copy) {
    StudyDocument document = show(StudyText.recovered(id, copy, recovery), Page.PIPELINE);
    document.notice(
        "This unsaved work was recovered after the workbench had stopped. Save it, or close it to discard it.");
  }

  private StudyDocument show(StudyText text, Page page) {
    StudyDocument document = new StudyDocument(text, engine, task -> Widgets.later(display, task));
    document.show(document.isWellFormed() ? page : Page.SOURCE);
    editors().add(document);
    return document;
  }

  private void notifyListeners() {
    listeners.forEach(Runnable::run);
  }
}

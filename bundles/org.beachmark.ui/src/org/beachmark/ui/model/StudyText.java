package org.beachmark.ui.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.beachmark.api.InvalidInput;
import org.beachmark.report.Checksums;
import org.beachmark.study.AtomicFiles;
import org.beachmark.study.library.Library;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.YamlReader;
import org.beachmark.ui.model.batch.BatchTable;
import org.beachmark.ui.model.files.DetailsFile;
import org.beachmark.ui.model.files.Draft;
import org.beachmark.ui.model.files.UndoHistory;

/** A study's text and its table of details, with their history, files and copy for recovery. */
public final class StudyText {
  /** Stands for the field of a change that was not typed, and so is a step of undo by itself. */
  static final Object NO_FIELD = UndoHistory.NO_FIELD;

  /** Stands for a table on the disk that the user may not have seen. It equals no real one. */
  private static final BatchTable UNSEEN = new BatchTable(List.of(), List.of());

  private final String id;
  private final Recovery recovery;
  private final UndoHistory history;
  private String name;
  private Optional<Path> file;
  private Draft saved;
  private Optional<DetailsFile> detailsFile;

  /** The checksum of the file's text as the user last saw it; empty if that is not known. */
  private String seenOnDisk;

  private Optional<String> keptAside = Optional.empty();
  private final Set<String> ownReports = new HashSet<>();
  private boolean closed;

  private StudyText(String id, Recovery recovery, String name, Optional<Path> file, Draft saved) {
    this.id = id;
    this.recovery = recovery;
    this.name = name;
    this.file = file;
    detailsFile = file.map(DetailsFile::beside);
    this.saved = saved.withDetails(detailsFile.flatMap(DetailsFile::table).orElse(saved.details()));
    history = new UndoHistory(this.saved);
    seenOnDisk = Checksums.of(saved.text());
  }

  /** A new study, whose data files are relative to the folder until it is saved. */
  public static StudyText untitled(String name, String text, Path folder, Recovery recovery) {
    Draft draft = new Draft(text, BatchTable.EMPTY, folder);
    return new StudyText(UUID.randomUUID().toString(), recovery, name, Optional.empty(), draft);
  }

  /** Opens a file, whatever its content. */
  public static StudyText open(Path given, Recovery recovery) {
    Path file = given.toAbsolutePath().normalize();
    return new StudyText(
        UUID.randomUUID().toString(),
        recovery,
        file.getFileName().toString(),
        Optional.of(file),
        new Draft(read(file), BatchTable.EMPTY, file.getParent()));
  }

  /**
   * Takes up unsaved work. Unless its file is known to be the one that the work started from, that
   * counts as {@link #changedOnDisk}, so that it is not overwritten unasked.
   */
  public static StudyText recovered(String id, Recovery.Copy copy, Recovery recovery) {
    Optional<Path> file = Optional.of(copy.file()).filter(path -> !path.isEmpty()).map(Path::of);
    String onDisk = file.flatMap(StudyText::readIfPossible).orElse("");
    Draft saved = new Draft(onDisk, BatchTable.EMPTY, Path.of(copy.folder()));
    StudyText text = new StudyText(id, recovery, copy.name(), file, saved);
    BatchTable details = Objects.requireNonNullElse(copy.details(), text.details());
    text.history.replace(new Draft(copy.text(), details, saved.folder()), NO_FIELD);
    text.history.forget();
    if (!onDisk.equals(copy.text())) {
      text.seenOnDisk = Objects.requireNonNullElse(copy.base(), "");
    }
    if (!details.equals(text.saved.details())) {
      // The table in the file may be newer, so a copy of it is kept when this one is saved.
      text.saved = text.saved.withDetails(UNSEEN);
    }
    return text;
  }

  /**
   * The text of a file.
   *
   * @throws InvalidInput if it cannot be read
   */
  public static String read(Path file) {
    Problems problems = new Problems();
    String text = YamlReader.textOf(file, file.toString(), problems);
    if (text == null) {
      throw new InvalidInput("", file + ": " + problems.list().get(0).message());
    }
    return text;
  }

  /** Its name on its tab. */
  public synchronized String name() {
    return name;
  }

  /** Its file, once it has one. */
  public synchronized Optional<Path> file() {
    return file;
  }

  /** Its text, table and folder at this moment. */
  public synchronized Draft draft() {
    return history.present();
  }

  /** The folder that its data files are relative to. */
  public Path folder() {
    return draft().folder();
  }

  /** The text. */
  public String text() {
    return draft().text();
  }

  /** The table of details. */
  public BatchTable details() {
    return draft().details();
  }

  /** The file of that table as it was last read, once the study has a file. */
  public synchronized Optional<DetailsFile> detailsFile() {
    return detailsFile;
  }

  /** Whether the text or the table differs from what was saved. */
  public synchronized boolean isDirty() {
    return !draft().equals(saved);
  }

  /**
   * Replaces the text. Changes that follow each other quickly in one field make one step of undo.
   * Any object can stand for the field, and "" stands for none.
   */
  public synchronized void replace(String changed, Object field) {
    history.replace(draft().withText(changed), field);
  }

  /** Whether there is a step back, or forward. */
  public synchronized boolean canStep(boolean back) {
    return history.canStep(back);
  }

  /** Undoes or redoes a step. */
  public synchronized void step(boolean back) {
    history.step(back);
  }

  /** The file's text, if another program has changed it since it was last seen. */
  public synchronized Optional<String> changedOnDisk() {
    Optional<String> now = file.flatMap(StudyText::readIfPossible);
    if (file.isPresent() && now.isEmpty()) {
      // With its file gone, the text here is the only one, and so unsaved.
      saved = saved.withText("");
    }
    return now.filter(text -> !Checksums.of(text).equals(seenOnDisk));
  }

  /**
   * Notes that the file now holds another text. With {@code load} that replaces the text here, as a
   * step of undo; without it the text here stays, and counts as unsaved.
   */
  public synchronized void acceptDiskText(String diskText, boolean load) {
    seenOnDisk = Checksums.of(diskText);
    saved = saved.withText(diskText);
    if (load) {
      replace(diskText, NO_FIELD);
    }
  }

  /**
   * Saves it atomically, with its table of details beside it. In another folder, the names of its
   * data files are rewritten.
   */
  public synchronized void save(Path given, Library library) throws IOException {
    Path target = given.toAbsolutePath().normalize();
    Draft moved = draft().movedTo(target.getParent(), library);
    BatchTable seen = file.equals(Optional.of(target)) ? saved.details() : BatchTable.EMPTY;
    AtomicFiles.write(target, moved.text());
    if (file.equals(Optional.of(target))) {
      acceptDiskText(moved.text(), false);
    }
    keptAside =
        DetailsFile.beside(target)
            .replace(moved.details(), seen)
            .map(copy -> "Another table of details was in the way, and is kept as " + copy + ".");
    if (file.filter(old -> !old.equals(target)).isPresent()) {
      ownReports.clear();
    }
    file = Optional.of(target);
    name = target.getFileName().toString();
    detailsFile = file.map(DetailsFile::beside);
    saved = moved;
    seenOnDisk = Checksums.of(moved.text());
    history.saved(moved, library);
    updateRecoveryCopy();
  }

  /** Notes the checksum of a report that has been written of it. */
  public synchronized void reported(String checksum) {
    ownReports.add(checksum);
  }

  /** Whether a report is its own. Saving it under another name makes it another study. */
  public synchronized boolean hasReported(String checksum) {
    return ownReports.contains(checksum);
  }

  /** Brings the copy for recovery up to date. */
  public synchronized void updateRecoveryCopy() throws IOException {
    if (!isDirty() || closed) {
      recovery.drop(id);
      return;
    }
    boolean tableIsOnDisk = file.isPresent() && details().equals(saved.details());
    recovery.keep(
        id,
        new Recovery.Copy(
            name,
            file.map(Path::toString).orElse(""),
            folder().toString(),
            text(),
            Recovery.owner(),
            seenOnDisk,
            tableIsOnDisk ? null : details()));
  }

  /** Gives up what is not saved, as the user has chosen. */
  public synchronized void discard() throws IOException {
    closed = true;
    updateRecoveryCopy();
  }

  synchronized void replace(Draft changed, Object field) {
    history.replace(changed, field);
  }

  /** Gives a new study its first table, which is nothing to undo or to ask about on closing. */
  synchronized void startDetails(BatchTable table) {
    replace(draft().withDetails(table), NO_FIELD);
    if (file.isEmpty() && table.rows().isEmpty()) {
      history.forget();
      saved = saved.withDetails(table);
    }
  }

  /** How many steps have been made and not undone. */
  synchronized int position() {
    return history.position();
  }

  /** What the last saving has to tell, once. */
  synchronized Optional<String> takeRemarkOfSaving() {
    Optional<String> remark = keptAside;
    keptAside = Optional.empty();
    return remark;
  }

  /**
   * Reads the table's file again if another program has changed it, and returns what to tell the
   * user. Unsaved changes of the table here win, and the file's content is then kept on saving.
   */
  synchronized Optional<String> followDetailsFile() {
    if (detailsFile.filter(known -> !known.isCurrent()).isEmpty()) {
      return Optional.empty();
    }
    DetailsFile now = DetailsFile.beside(file.orElseThrow());
    detailsFile = Optional.of(now);
    String changed = "Another program has changed " + now.path().getFileName();
    if (now.table().equals(Optional.of(saved.details()))) {
      return Optional.empty();
    } else if (!Files.exists(now.path()) || now.table().isEmpty()) {
      saved = saved.withDetails(BatchTable.EMPTY);
      return Optional.of(
          now.path().getFileName()
              + " is gone or cannot be read. The table of details here stays, and is unsaved.");
    } else if (!details().equals(saved.details())) {
      return Optional.of(
          changed + ". The table of details here stays, and saving it keeps a copy of the other.");
    }
    saved = saved.withDetails(now.table().get());
    replace(draft().withDetails(saved.details()), NO_FIELD);
    return Optional.of(changed + ", and it was loaded again. Undo brings back the table before.");
  }

  private static Optional<String> readIfPossible(Path file) {
    try {
      return Optional.of(read(file));
    } catch (InvalidInput gone) {
      return Optional.empty();
    }
  }
}

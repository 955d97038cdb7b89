package org.beachmark.ui.widgets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beachmark.report.output.Inputs;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The questions that the workbench asks. */
public class Dialogs {
  private Supplier<Collection<Path>> inputs = List::of;
  private Supplier<Optional<Path>> home = Optional::empty;

  /** Names the folder that the dialogs for files open in. */
  public final void startIn(Supplier<Optional<Path>> folder) {
    home = folder;
  }

  /** Names the files that the open studies consist of, which nothing may be saved over. */
  public final void protect(Supplier<Collection<Path>> files) {
    inputs = files;
  }

  /**
   * Refuses a file that an open study needs. The system's question whether to overwrite a file does
   * not tell the user that, least of all for a link.
   */
  public final void requireNoInput(Path file) throws IOException {
    if (Inputs.include(inputs.get(), file)) {
      throw new IOException("it is an open study, or one of its data files");
    }
  }

  /** A file to open. */
  public Optional<Path> openFile(String title, String... patterns) {
    FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
    dialog.setText(title);
    home.get().ifPresent(start -> dialog.setFilterPath(start.toString()));
    dialog.setFilterExtensions(
        Stream.concat(Arrays.stream(patterns), Stream.of("*")).toArray(String[]::new));
    return path(dialog.open());
  }

  /** A file to write. */
  public Optional<Path> saveFile(String title, String name, Optional<Path> folder) {
    FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
    dialog.setText(title);
    dialog.setFileName(name);
    dialog.setOverwrite(true);
    folder.or(home).ifPresent(start -> dialog.setFilterPath(start.toString()));
    return path(dialog.open());
  }

  /** A folder to write into. */
  public Optional<Path> folder(String title) {
    DirectoryDialog dialog = new DirectoryDialog(shell());
    dialog.setText(title);
    home.get().ifPresent(start -> dialog.setFilterPath(start.toString()));
    return path(dialog.open());
  }

  /** A line of text. */
  public Optional<String> text(String title, String prompt, String initial) {
    InputDialog dialog = new InputDialog(shell(), title, prompt, initial, null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  /** The index of the chosen answer; negative if the dialog was closed. */
  public int ask(String question, String... answers) {
    return MessageDialog.open(
        MessageDialog.QUESTION,
        shell(),
        "Beachmark",
        question.replace("&", "&&"),
        SWT.NONE,
        answers);
  }

  /** Whether the user chooses an action, such as "Overwrite", rather than to cancel. */
  public boolean confirm(String question, String action) {
    return ask(question, action, "Cancel") == 0;
  }

  /** Tells of a failure. */
  public void error(String message) {
    MessageDialog.openError(shell(), "Beachmark", message.replace("&", "&&"));
  }

  /** Tells of the application, under its icon. */
  public void about(String text) {
    new MessageDialog(
        shell(), "About Beachmark", null, text.replace("&", "&&"), MessageDialog.NONE, 0, "Close") {
      @Override
      public Image getImage() {
        return Icons.application();
      }
    }.open();
  }

  private static Optional<Path> path(@Nullable String chosen) {
    return chosen == null ? Optional.empty() : Optional.of(Path.of(chosen));
  }

  private static Shell shell() {
    Display display = Display.getCurrent();
    return Objects.requireNonNullElse(display.getActiveShell(), display.getShells()[0]);
  }
}

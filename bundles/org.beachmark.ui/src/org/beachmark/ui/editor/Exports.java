package org.beachmark.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.beachmark.study.FileErrors;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.runs.ReportExport;
import org.beachmark.ui.widgets.Dialogs;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;

/** Asks where a study's report is to go, and offers to open it once it is there. */
public final class Exports {
  private static final int OPEN = 1;

  private Exports() {}

  /** Writes the report. Analyses and details with no current result are run first. */
  public static void report(OpenStudies openStudies, StudyDocument document) {
    Dialogs dialogs = openStudies.dialogs();
    Optional<Path> folder = dialogs.folder("Folder for the report");
    if (folder.isEmpty()) {
      return;
    }
    try {
      ReportExport export = new ReportExport(document, folder.get());
      Display display = Display.getCurrent();
      if (export.question().map(question -> dialogs.confirm(question, "Replace")).orElse(true)) {
        export.start(file -> Widgets.later(display, () -> offer(dialogs, file)));
      }
    } catch (IOException e) {
      dialogs.error(
          folder.get() + " cannot be read: " + FileErrors.reason(e) + ". Choose another folder.");
    }
  }

  private static void offer(Dialogs dialogs, Path report) {
    if (dialogs.ask("The report is in " + report + ".", "Close", "Open the Report") == OPEN
        && !Program.launch(report.toString())) {
      dialogs.error("No program is set up for web pages. Open " + report + " in a browser.");
    }
  }
}

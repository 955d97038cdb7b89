package org.beachmark.ui.parts;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.beachmark.api.InvalidInput;
import org.beachmark.engine.catalogue.CatalogueCheck;
import org.beachmark.engine.plugins.Installation;
import org.beachmark.report.reference.ModelReference;
import org.beachmark.study.AtomicFiles;
import org.beachmark.study.problem.Problem;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.StudyText;
import org.beachmark.ui.widgets.Dialogs;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.beachmark.ui.widgets.tables.TableView;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** What is installed, why something failed, and a way to install a file. */
public final class PluginsPage {
  private final OpenStudies openStudies;
  private final Path folder = Installation.userFolder().resolve("dropins");
  private final Composite body;
  private final Label status;

  /** Builds the page from what was loaded at the start. */
  @Inject
  public PluginsPage(Composite parent, OpenStudies openStudies) {
    this.openStudies = openStudies;
    body = Widgets.column(parent, 10);
    status =
        Widgets.label(
            body,
            "Plugins (.jar) and catalogues (.yaml) are loaded at the start from "
                + folder
                + ". A plugin is a program: install only those you trust.",
            Theme.QUIET);
    Widgets.button(body, "Install a file…", this::chooseAndInstall);
    for (Problem problem : openStudies.library().problems()) {
      Widgets.label(body, "Failed: " + problem.text(), Theme.ERROR);
    }
    TableView suppliers =
        new TableView(body, ModelReference.suppliers(openStudies.library()), openStudies.dialogs());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(suppliers.control());
  }

  /** Takes the keyboard. */
  @Focus
  public void focus() {
    body.setFocus();
  }

  private void chooseAndInstall() {
    openStudies
        .dialogs()
        .openFile("Plugin or catalogue", "*.jar;*.yaml;*.yml")
        .ifPresent(this::install);
  }

  private void install(Path file) {
    Dialogs dialogs = openStudies.dialogs();
    Path target = folder.resolve(file.getFileName());
    try {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
        checkBundle(file);
      } else {
        checkCatalogue(file);
      }
      if (!Files.exists(target)
          || dialogs.confirm("Replace the installed " + target.getFileName() + "?", "Replace")) {
        AtomicFiles.write(target, Files.readAllBytes(file));
        status.setText("Installed " + target + ". It takes effect at the next start.");
      }
      body.layout();
    } catch (IOException | InvalidInput e) {
      dialogs.error(file.getFileName() + " was not installed: " + e.getMessage());
    }
  }

  private static void checkBundle(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      if (jar.getManifest() == null
          || jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName") == null) {
        throw new InvalidInput("", "it is not a bundle");
      }
    }
  }

  private void checkCatalogue(Path file) {
    String errors =
        CatalogueCheck.of(file, StudyText.read(file), openStudies.library()).stream()
            .filter(Problem::isError)
            .limit(5)
            .map(problem -> "\n" + problem.text())
            .collect(Collectors.joining());
    if (!errors.isEmpty()) {
      throw new InvalidInput("", errors);
    }
  }
}

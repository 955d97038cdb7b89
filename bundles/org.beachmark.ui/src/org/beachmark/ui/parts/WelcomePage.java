package org.beachmark.ui.parts;

import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.engine.plugins.Installation;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlReader;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.StudyText;
import org.beachmark.ui.model.batch.BatchTable;
import org.beachmark.ui.model.edits.Templates;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;

/** Where to start: whole jobs, recent studies, pipelines and the examples. */
public final class WelcomePage {
  private final OpenStudies openStudies;
  private final Composite body;
  private final Composite recent;
  private Optional<List<Path>> shown = Optional.empty();

  /** Builds the page, whose recent studies follow the workbench from then on. */
  @Inject
  public WelcomePage(Composite parent, OpenStudies openStudies) {
    this.openStudies = openStudies;
    body = Widgets.scrolled(parent, 16);
    Widgets.label(body, "What do you want to know?", Theme.INK).setFont(Theme.font(1.6, true));
    Templates.jobs().forEach(this::addJob);
    Composite columns = Widgets.row(body, 2, 0);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(24, 0).applyTo(columns);
    Composite left = Widgets.row(columns, 1, 0);
    recent = section(left, "Your studies");
    Composite pipelines = section(left, "Start from a pipeline");
    for (Templates.StudyTemplate template : Templates.studies()) {
      Widgets.link(
              pipelines,
              template.title(),
              () ->
                  openStudies.create(
                      template.fileName(), template.text(), Path.of("").toAbsolutePath()))
          .setToolTipText(template.about());
    }
    Composite examples = section(columns, "Examples");
    examples().forEach(file -> addExample(examples, file));
    openStudies.follow(body, this::listRecent);
  }

  /** Takes the keyboard. */
  @Focus
  public void focus() {
    body.forceFocus();
  }

  private void addJob(Templates.StudyTemplate job) {
    Composite card = Widgets.row(body, 1, 0);
    card.setBackground(Theme.ACCENT_GROUND);
    GridLayoutFactory.fillDefaults().margins(12, 6).spacing(0, 1).applyTo(card);
    Link title = Widgets.link(card, job.title(), () -> start(job));
    title.setFont(Theme.font(1.2, true));
    // The link is no wider than its text, so that a click beside it reaches the card.
    GridDataFactory.swtDefaults().grab(true, false).applyTo(title);
    for (Control part : List.of(card, Widgets.smallLabel(card, job.about(), Theme.INK))) {
      part.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
      part.addListener(
          SWT.MouseUp,
          event -> {
            if (event.button == 1) {
              start(job);
            }
          });
    }
  }

  /** A job's sample record lies among the examples. */
  private void start(Templates.StudyTemplate job) {
    StudyDocument document =
        openStudies.create(job.fileName(), job.text(), Installation.examples());
    if (!job.columns().isEmpty()) {
      document.startDetails(BatchTable.of(job.columns()));
    }
    document.show(Page.INPUTS);
  }

  private void listRecent() {
    List<Path> files =
        openStudies.active().isPresent() && shown.isPresent()
            ? shown.get()
            : openStudies.preferences().recent();
    if (!shown.equals(Optional.of(files))) {
      shown = Optional.of(files);
      // The first child is the section's title.
      Arrays.stream(recent.getChildren()).skip(1).forEach(Control::dispose);
      Widgets.link(recent, "Open a study…", openStudies::chooseAndOpen);
      for (Path file : files) {
        Widgets.link(recent, file.getFileName().toString(), () -> openStudies.open(file))
            .setToolTipText(file.toString().replace("&", "&&"));
      }
      Widgets.reflow(body);
    }
  }

  private static Composite section(Composite parent, String title) {
    Composite section = Widgets.column(parent, 0);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 10, 0).spacing(0, 3).applyTo(section);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
    Widgets.label(section, title, Theme.INK).setFont(Theme.font(1.1, true));
    return section;
  }

  private static List<File> examples() {
    File[] files =
        Installation.examples().toFile().listFiles((folder, name) -> name.endsWith(".yaml"));
    return Arrays.stream(Objects.requireNonNullElse(files, new File[0]))
        .sorted(Comparator.comparing(file -> file.getName().replace(".yaml", "")))
        .toList();
  }

  /** Adds a link that opens a copy of an example. */
  private void addExample(Composite parent, File file) {
    String text = StudyText.read(file.toPath());
    Node root =
        Objects.requireNonNullElse(
            YamlReader.parse("", text, new Problems()), Node.Mapping.empty(Place.of("")));
    Widgets.link(
            parent,
            root.text("title"),
            () -> openStudies.create(file.getName(), text, Installation.examples()))
        .setToolTipText(root.text("description").replace("&", "&&"));
  }
}

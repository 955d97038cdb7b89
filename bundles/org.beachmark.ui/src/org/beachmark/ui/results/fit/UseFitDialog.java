package org.beachmark.ui.results.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.beachmark.api.InvalidInput;
import org.beachmark.report.CellText;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.Wording;
import org.beachmark.ui.results.Finding;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Asks which of a fit's models is to go where, and tells beforehand what that adds and drops. */
public final class UseFitDialog extends Dialog {
  private static final int WIDTH = 520;

  private final List<FittedModel> models;
  private final List<StudyDocument> studies;
  private FittedModel model;
  private Destination destination;

  /** A node of an open study, or with an empty path a new one. */
  private record Destination(StudyDocument study, List<String> place) {}

  private UseFitDialog(Shell shell, List<FittedModel> models, List<StudyDocument> studies) {
    super(shell);
    this.models = models;
    this.studies = studies;
    model = models.get(0);
    destination = destinations().get(0);
  }

  /** Asks, and makes the change as one step of undo. Any open study can take the model. */
  public static void open(
      Shell shell,
      OpenStudies openStudies,
      StudyDocument document,
      Finding fit,
      List<FittedModel> models) {
    if (!fit.isReliable()) {
      // The fitted numbers would pass for confirmed ones.
      document.notice("This fit cannot be used yet. " + fit.caution());
      return;
    }
    List<StudyDocument> studies =
        Stream.concat(Stream.of(document), openStudies.editors().documents().stream())
            .distinct()
            .toList();
    UseFitDialog dialog = new UseFitDialog(shell, models, studies);
    if (dialog.open() == Window.OK) {
      StudyDocument study = dialog.destination.study;
      study.editAndSelect(
          edits -> dialog.model.putInto(edits, dialog.destination.place, study.library()));
      openStudies.editors().reveal(study);
      study.show(Page.PIPELINE);
    }
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Use this " + model.noun());
    Composite area = Widgets.column(Objects.requireNonNull(parent), 14);
    area.setData(this);
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, SWT.DEFAULT).applyTo(area);
    heading(area, "Which " + model.noun(), 0);
    List<Button> options = new ArrayList<>();
    for (FittedModel one : models) {
      Button option = new Button(area, SWT.RADIO);
      option.setText(one.description().replace("&", "&&"));
      option.setSelection(one == model);
      options.add(option);
    }
    heading(area, "Where", 8);
    Combo where = new Combo(area, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(where);
    heading(area, "What changes", 8);
    Label changes = Widgets.label(area, "", Theme.INK);
    GridDataFactory.fillDefaults().grab(true, true).hint(60, 170).applyTo(changes);
    where.addListener(
        SWT.Selection,
        event -> {
          destination = destinations().get(where.getSelectionIndex());
          changes.setText(changes());
        });
    for (Button option : options) {
      option.addListener(
          SWT.Selection,
          event -> {
            if (option.getSelection()) {
              choose(models.get(options.indexOf(option)), where, changes);
            }
          });
    }
    choose(model, where, changes);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Use It", true);
    createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  private void choose(FittedModel chosen, Combo where, Label changes) {
    model = chosen;
    List<Destination> all = destinations();
    destination = all.contains(destination) ? destination : all.get(0);
    where.setItems(all.stream().map(this::describe).toArray(String[]::new));
    where.select(all.indexOf(destination));
    changes.setText(changes());
  }

  private List<Destination> destinations() {
    List<Destination> all = new ArrayList<>();
    for (StudyDocument study : studies) {
      model.places(study.pipeline()).forEach(place -> all.add(new Destination(study, place)));
      all.add(new Destination(study, List.of()));
    }
    return all;
  }

  private String describe(Destination one) {
    String place =
        one.place.isEmpty()
            ? "As a new node"
            : "In place of " + new Wording(one.study.root(), one.study.library()).place(one.place);
    return studies.size() == 1 ? place : place + ", in " + one.study.text().name();
  }

  /** The edit is tried on a copy, so that what is told is what will happen. */
  private String changes() {
    try {
      StudyEdits trial =
          new StudyEdits(destination.study.text().text(), destination.study.library());
      model.putInto(trial, destination.place, destination.study.library());
      return String.join("\n\n", trial.remarks()).replace("&", "&&");
    } catch (InvalidInput e) {
      return CellText.sentence(e.getMessage()) + ".";
    }
  }

  private static void heading(Composite area, String text, int gap) {
    Label label = Widgets.label(area, text, Theme.INK);
    label.setFont(Theme.font(1, true));
    ((GridData) label.getLayoutData()).verticalIndent = gap;
  }
}

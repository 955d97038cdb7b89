package org.beachmark.ui.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beachmark.study.problem.Problem;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.form.NodeForm;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.Wording;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Asks for the main inputs of a study, one node after the other, and then runs it. */
public final class InputsPage {
  private final StudyDocument document;
  private final Composite body;
  private final Link trail;
  private final NodeForm form;
  private final Label help;
  private final Button back;
  private final Button next;
  private List<List<String>> steps = List.of();
  private List<String> step = List.of("");
  private List<String> selection = List.of();
  private boolean isQueued;

  /** Builds the page, which follows the document from then on. */
  public InputsPage(Composite parent, OpenStudies openStudies, StudyDocument document) {
    this.document = document;
    body = Widgets.column(parent, 0);
    body.setData(this);
    Composite top = Widgets.row(body, 1, 0);
    top.setBackground(Theme.CANVAS);
    GridLayoutFactory.fillDefaults().margins(14, 7).applyTo(top);
    trail = new Link(top, SWT.WRAP);
    trail.setForeground(Theme.INK);
    trail.setLinkForeground(Theme.ACCENT);
    trail.addListener(SWT.Selection, event -> goTo(Integer.parseInt(event.text)));
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(trail);
    form = new NodeForm(body, openStudies, NodeForm.Style.GUIDED);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(form.control());
    Composite buttons = Widgets.row(body, 3, 6);
    buttons.setBackground(Theme.CANVAS);
    back = Widgets.button(buttons, "Back", () -> goTo(steps.indexOf(step) - 1));
    GridDataFactory.swtDefaults().hint(64, SWT.DEFAULT).applyTo(back);
    help = Widgets.smallLabel(buttons, "", Theme.QUIET);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(60, 3 * Widgets.lineHeight(help))
        .applyTo(help);
    next = Widgets.button(buttons, "Next", this::goOn);
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(next);
    Widgets.follow(body, document, this::queueRefresh);
  }

  /** Its widget. */
  public Control control() {
    return body;
  }

  /** The refresh is queued, so that a form is never disposed while it handles its own event. */
  private void queueRefresh() {
    if (!isQueued) {
      isQueued = true;
      body.getDisplay().asyncExec(this::refresh);
    }
  }

  private void refresh() {
    isQueued = false;
    if (body.isDisposed() || document.page() != Page.INPUTS) {
      return;
    }
    steps = Steps.of(document.pipeline(), document.library());
    List<String> before = step;
    step =
        document
            .pipeline()
            .owner(document.selection())
            .filter(steps::contains)
            .orElse(steps.contains(step) ? step : steps.get(0));
    if (document.isWellFormed()) {
      form.show(document, step);
    } else {
      form.showHint("The text of the study cannot be read. Mend it on the Source page.");
    }
    showTrail();
    help.setText(form.helpFor(document.selection()).replace("&", "&&"));
    back.setEnabled(steps.indexOf(step) > 0);
    String action = isLast() && !hasDetails() ? "Run" : "Go on";
    String text = form.hasSamples() ? "Confirm and " + action.toLowerCase(Locale.ROOT) : action;
    if (!text.equals(next.getText())) {
      next.setText(text);
    }
    followSelection(!step.equals(before));
  }

  /** The step is the selected node, so that Properties shows its sketch. */
  private void followSelection(boolean isNewStep) {
    List<String> selected = document.selection();
    if (!NodePaths.startsWith(selected, step) && !step.isEmpty()) {
      document.select(step);
    }
    if (isNewStep || !selected.equals(selection) && selected.size() > step.size()) {
      form.focus(NodePaths.startsWith(selected, step) ? selected : step);
    }
    selection = document.selection();
  }

  private void showTrail() {
    Wording wording = document.pipeline().wording();
    List<String> parts = new ArrayList<>();
    for (List<String> one : steps) {
      String sign =
          switch (Steps.statusOf(one, document.pipeline(), document.problems())) {
            case ERROR -> " ✕";
            case SAMPLES -> " *";
            case DONE -> "";
          };
      String name =
          ((parts.size() + 1) + " " + (one.isEmpty() ? "Title" : wording.node(one)) + sign)
              .replace("&", "&&")
              .replace('<', '‹')
              .replace(' ', '\u00a0');
      parts.add(
          one.equals(step)
              ? "▸\u00a0" + name
              : "<a href=\"" + parts.size() + "\">" + name + "</a>");
    }
    String text = String.join("     ", parts);
    if (!text.equals(trail.getText())) {
      trail.setText(text);
      body.layout(true, true);
    }
  }

  private void goTo(int index) {
    List<String> target = steps.get(index);
    if (target.isEmpty()) {
      step = target;
    }
    document.select(target);
  }

  private void goOn() {
    form.confirmSamplesInSight();
    if (form.hasSamples()) {
      return;
    }
    if (!isLast()) {
      goTo(steps.indexOf(step) + 1);
    } else if (hasDetails()) {
      document.show(Page.BATCH);
    } else {
      document.run(List.of());
      document.show(
          document.problems().stream().anyMatch(Problem::isError) ? Page.INPUTS : Page.RESULTS);
    }
  }

  private boolean isLast() {
    return steps.indexOf(step) == steps.size() - 1;
  }

  private boolean hasDetails() {
    return document.text().details().headings().size() > 1;
  }
}

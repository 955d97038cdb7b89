package org.beachmark.ui.editor;

import java.util.Set;
import java.util.stream.Collectors;
import org.beachmark.api.result.Figures;
import org.beachmark.study.BoundStudy;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.DerivedValues;
import org.beachmark.ui.model.sheets.CorrelationSheet;
import org.beachmark.ui.model.sheets.VariableSheet;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.beachmark.ui.widgets.tables.SheetGrid;
import org.beachmark.ui.widgets.tables.SheetTable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The variables and their correlations as sheets. */
public final class VariablesPage {
  private final SashForm sash;

  /** Builds the page, which follows the document from then on. */
  public VariablesPage(Composite parent, StudyDocument document) {
    sash = new SashForm(parent, SWT.VERTICAL);
    Composite upper = Widgets.column(sash, 6);
    Widgets.smallLabel(
        upper,
        "Type a name in the last row to add a variable. Ctrl+C and Ctrl+V exchange cells with a spreadsheet, and Delete on a name removes its row. Grey values come from a catalogue, and amber ones are samples.",
        Theme.QUIET);
    fill(new SheetGrid<>(document, new VariableSheet(document.library())).table(upper));
    Label brought = Widgets.smallLabel(upper, "", Theme.INK);
    Widgets.follow(sash, document, () -> listBroughtVariables(brought, document));
    Composite lower = Widgets.column(sash, 6);
    Label heading = Widgets.smallLabel(lower, "", Theme.QUIET);
    fill(new SheetGrid<>(document, new CorrelationSheet()).table(lower));
    sash.setWeights(72, 28);
    Widgets.follow(sash, document, () -> describeCorrelations(heading, document));
  }

  /** Its widget. */
  public Control control() {
    return sash;
  }

  /** A catalogue's model may bring random variables along, which have no row in the sheet. */
  private static void listBroughtVariables(Label label, StudyDocument document) {
    Set<String> declared = document.root().children("variables").keySet();
    String lines =
        document.validated().stream()
            .flatMap(now -> now.study().variables().stream())
            .filter(variable -> !declared.contains(variable.name()))
            .map(variable -> "\n" + variable.name() + ": " + DerivedValues.describe(variable))
            .collect(Collectors.joining());
    String text =
        lines.isEmpty()
            ? ""
            : ("Catalogues bring these variables along:" + lines).replace("&", "&&");
    if (!text.equals(label.getText())) {
      label.setText(text);
      label.requestLayout();
    }
  }

  private static void describeCorrelations(Label heading, StudyDocument document) {
    String inherited = document.validated().map(now -> fromCatalogues(now.study())).orElse("");
    heading.setText(
        "Correlations; 1 means one shared standard normal."
            + (inherited.isEmpty() ? "" : " From catalogues: " + inherited + "."));
    heading.requestLayout();
  }

  /** The correlations that the sheet does not show, because they are stated in catalogues. */
  private static String fromCatalogues(BoundStudy study) {
    String studyFile = study.root().place().file();
    return study.correlations().stream()
        .filter(c -> !c.place().file().equals(studyFile))
        .map(c -> "ρ(" + c.first() + ", " + c.second() + ") = " + Figures.of(c.rho()))
        .collect(Collectors.joining("; "));
  }

  private static void fill(SheetTable table) {
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(table.control());
  }
}

package org.beachmark.ui.preferences;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.beachmark.ui.editor.StudyEditor;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.Preferences;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** The dialog of the workbench's settings. None of them bears on a result. */
public final class PreferencesDialog extends Dialog {
  private static final List<Page> FIRST_PAGES = List.of(Page.INPUTS, Page.PIPELINE, Page.SOURCE);

  private final Preferences preferences;
  private final Map<Preferences.Switch, Button> switches = new EnumMap<>(Preferences.Switch.class);
  private final Map<Page, Button> pages = new EnumMap<>(Page.class);

  public PreferencesDialog(Shell parent, Preferences preferences) {
    super(parent);
    this.preferences = preferences;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Preferences");
    Composite body = (Composite) super.createDialogArea(parent);
    for (Preferences.Switch setting : Preferences.Switch.values()) {
      switches.put(setting, choice(body, SWT.CHECK, setting.label(), preferences.isOn(setting)));
    }
    Composite row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(FIRST_PAGES.size() + 1)
        .extendedMargins(0, 0, 8, 0)
        .applyTo(row);
    new Label(row, SWT.NONE).setText("Open a study's file on the page");
    for (Page page : FIRST_PAGES) {
      pages.put(
          page, choice(row, SWT.RADIO, StudyEditor.titleOf(page), page == preferences.firstPage()));
    }
    return body;
  }

  @Override
  protected void okPressed() {
    switches.forEach((setting, button) -> preferences.set(setting, button.getSelection()));
    FIRST_PAGES.stream()
        .filter(page -> pages.get(page).getSelection())
        .forEach(preferences::setFirstPage);
    super.okPressed();
  }

  private static Button choice(Composite parent, int style, String text, boolean chosen) {
    Button button = new Button(parent, style);
    button.setText(text);
    button.setSelection(chosen);
    return button;
  }
}

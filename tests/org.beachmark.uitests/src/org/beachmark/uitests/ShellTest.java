package org.beachmark.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Function;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.beachmark.engine.Monitor;
import org.beachmark.engine.plugins.Installation;
import org.beachmark.study.library.Kinds;
import org.beachmark.ui.Application;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.parts.PluginsPage;
import org.beachmark.ui.widgets.Icons;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** What stands around a study: commands, toolbar, banner, preferences and a plugin's view. */
@Tag("equinox")
@ExtendWith(RunningWorkbench.class)
class ShellTest {
  /** Twice the category gives an eighth of 2e6 cycles. */
  private static final String STUDY =
      """
      format: 1
      title: Twice the category
      models:
        load: {type: constant, range: 142}
      assessments:
        toe: {type: sn-damage, spectrum: {use: load}, curve: {type: en1993-1-9, category: 71}}
      analyses:
        life: {type: deterministic, of: toe}
      """;

  private static final List<String> LOAD = List.of("models", "load");

  private final Driver ui;
  @TempDir Path folder;

  ShellTest(Driver ui) {
    this.ui = ui;
  }

  @Test
  void theToolbarFollowsTheStudy() throws Exception {
    awaitEnabled("Run", false);
    StudyDocument document = open();
    for (String tool : List.of("Run", "Verify", "Compare", "Report")) {
      awaitEnabled(tool, true);
    }
    ui.clickTool("Run");
    ui.await("the result", () -> document.outcomes().containsKey("life"));
    assertThat(ui.read(document::page)).isEqualTo(Page.RESULTS);

    ui.run(() -> document.start("Waiting", (now, monitor) -> waitUntilStopped(monitor)));
    awaitEnabled("Run", false);
    ui.find(ProgressBar.class, bar -> bar.getSelection() == 50);
    ui.clickTool("Stop");
    awaitEnabled("Run", true);
    awaitEnabled("Stop", false);
    ui.key("ctrl+w");
    awaitEnabled("Run", false);
  }

  @Test
  void keysOfNodesWorkInTheDiagramAndNotInAField() throws Exception {
    StudyDocument document = open();
    ui.clickNode(LOAD);
    ui.key("ctrl+d");
    ui.await("a copy", () -> document.root().children("models").size() == 2);
    ui.key("Delete");
    ui.await("the copy to go", () -> document.root().children("models").size() == 1);

    ui.clickNode(LOAD);
    deleteFirstDigit(document);

    // Nor do they outlast a diagram that is closed while it has the focus.
    ui.clickNode(LOAD);
    ui.reset();
    StudyDocument next = open();
    ui.run(() -> next.select(LOAD));
    deleteFirstDigit(next);
  }

  @Test
  void theBannerUndoesTheEditThatItTellsOfAndLeavesThePageInPlace() throws Exception {
    StudyDocument document = open();
    Point before = ui.placeOfNode(LOAD);
    ui.run(
        () -> {
          document.edit(edits -> edits.set(List.of("title"), "Another"));
          document.notice("The title was dropped. ".repeat(12));
        });
    Button undo = ui.find(Button.class, button -> button.getText().equals("Undo"));
    Label text = ui.find(Label.class, label -> label.getText().startsWith("The title was"));
    assertThat(ui.read(() -> text.getSize().y))
        .isGreaterThanOrEqualTo(ui.read(() -> text.computeSize(text.getSize().x, SWT.DEFAULT).y))
        .isGreaterThan(2 * ui.read(() -> Widgets.lineHeight(text)));
    assertThat(ui.placeOfNode(LOAD)).isEqualTo(before);
    ui.click(undo, 10, 10);
    ui.await("the undo", () -> document.text().text().equals(STUDY) && !text.isVisible());
  }

  @Test
  void aDetailFromTheGalleryTakesTheCurvesPlaceAndTheBannerTellsWhatWasDropped() throws Exception {
    StudyDocument document = open();
    ui.key("ctrl+g");
    ui.await(
        "the gallery",
        () ->
            ui.display.getActiveShell() != ui.openStudies.editors().shell()
                && ui.display.getFocusControl() instanceof Text);
    ui.type("transverse-attachment");
    ui.key("Return");
    ui.find(Label.class, label -> label.getText().matches("(?s).*Dropped.*71.*"));
    assertThat(document.text().text()).contains("transverse-attachment").doesNotContain("71");
    ui.click(ui.find(Button.class, button -> button.getText().equals("Dismiss")), 10, 10);
    ui.await(
        "the banner to go",
        () -> ui.all(Label.class).noneMatch(label -> label.getText().contains("Dropped")));
    assertThat(document.text().text()).contains("transverse-attachment");
  }

  @Test
  void everyCommandHasAHandlerOfItsOwnAndAPlaceInTheMenus() throws Exception {
    Bundle bundle = FrameworkUtil.getBundle(Application.class);
    String model;
    try (InputStream in = bundle.getEntry("Application.e4xmi").openStream()) {
      model = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    List<String> commands = found("<commands xmi:id=\"(.*?)\"", model);
    assertThat(commands).hasSizeGreaterThan(30).doesNotHaveDuplicates();
    assertThat(found("<handlers .* command=\"(.*?)\"", model))
        .containsExactlyInAnyOrderElementsOf(commands);
    assertThat(found("HandledMenuItem.* command=\"(.*?)\"", model)).containsAll(commands);
    List<String> classes = found("bundleclass://org.beachmark.ui/(.*?)\"", model);
    assertThat(classes).doesNotHaveDuplicates();
    for (String name : classes) {
      assertThat(bundle.loadClass(name).getConstructors()).as(name).hasSize(1);
    }
    for (Icons icon : Icons.values()) {
      assertThat(ui.read(() -> icon.image().getBounds().width)).as(icon.name()).isEqualTo(16);
    }
  }

  @Test
  void eachKindHasAnIconOfItsOwn() {
    List<Image> icons = ui.read(() -> Kinds.BUILT_IN.stream().map(Icons::ofKind).toList());
    assertThat(icons)
        .doesNotHaveDuplicates()
        .doesNotContain(ui.read(() -> Icons.ofKind(Runnable.class)));
  }

  @Test
  void aPluginsViewFollowsTheSelectedStudy() throws Exception {
    ui.clickTab("Summary");
    awaitSummary("Study: none");
    StudyDocument document = open();
    awaitSummary("Study: Twice the category");
    ui.clickNode(LOAD);
    awaitSummary("Node: models.load");

    // It goes on following while another view has the focus.
    ui.click(ui.find(Text.class, text -> text.getText().equals("142")), 10, 10);
    ui.run(() -> document.run(List.of()));
    awaitSummary("Results: life: ");
    ui.type("0");
    awaitSummary("Results: none");
    ui.clickTab("Welcome");
    awaitSummary("Study: none");
    ui.clickTab("Problems");
  }

  @Test
  void preferencesAreStoredInTheUsersFolderAndTakeEffect() throws Exception {
    ui.key("ctrl+comma");
    ui.click(ui.find(Button.class, button -> button.getText().equals("Source")), 8, 8);
    ui.click(ui.find(Button.class, button -> button.getText().equals("OK")), 8, 8);
    try {
      assertThat(Installation.userFolder().resolve("settings/org.beachmark.ui.prefs"))
          .content()
          .contains("firstPage=SOURCE");
      assertThat(ui.read(open()::page)).isEqualTo(Page.SOURCE);
    } finally {
      ui.run(() -> ui.openStudies.preferences().setFirstPage(Page.PIPELINE));
    }
  }

  @Test
  void theManualOpensOnF1AndFollowsALink() throws Exception {
    ui.key("F1");
    ui.find(
        Text.class, text -> text.getMessage().equals("Search the manual") && text.isFocusControl());
    ui.type("Compatibility");
    ui.key("Return");
    StyledText page = ui.find(StyledText.class, text -> text.getText().startsWith("Architecture"));
    ui.run(() -> page.setTopIndex(0));
    Point link =
        ui.read(() -> page.getLocationAtOffset(page.getText().indexOf("Contributing") + 2));
    ui.click(page, link.x, link.y + 8);
    ui.await("the other chapter", () -> page.getText().startsWith("Contributing"));
  }

  /** {@link RunningWorkbench} fails the test if GTK warns on the way. */
  @Test
  void everyPageShowsInEverySizeOfWindow() throws Exception {
    Shell shell = ui.read(() -> ui.openStudies.editors().shell());
    Point size = ui.read(shell::getSize);
    for (String example : List.of("found-flaw.yaml", "strain-record.yaml")) {
      StudyDocument document = ui.open(Installation.examples().resolve(example));
      ui.run(() -> document.run(List.of()));
      ui.await("the run", () -> document.progress().isEmpty());
      for (List<String> node : ui.read(() -> List.copyOf(document.pipeline().nodes().keySet()))) {
        ui.run(() -> document.select(node));
      }
      for (Page page : Page.values()) {
        ui.run(() -> document.show(page));
        for (Point other : List.of(new Point(200, 120), new Point(900, 600), size)) {
          ui.run(() -> shell.setSize(other));
        }
      }
    }
    assertThat(ui.read(shell::getSize)).isEqualTo(size);
  }

  @Test
  void theLayoutIsResetAfterTheEditorHasFilledTheWindow() throws Exception {
    open();
    Canvas diagram = ui.diagram();
    Point size = ui.read(diagram::getSize);
    ToolItem maximize =
        ui.read(
            () ->
                ui.all(ToolBar.class)
                    .filter(
                        bar ->
                            bar.getParent() instanceof CTabFolder stack
                                && stack.getItem(0).getText().equals("Welcome"))
                    .flatMap(bar -> Arrays.stream(bar.getItems()))
                    .filter(item -> "Maximize".equals(item.getToolTipText()))
                    .findFirst()
                    .orElseThrow());
    ui.run(() -> maximize.notifyListeners(SWT.Selection, new Event()));
    ui.await("a wider diagram", () -> diagram.getSize().x > size.x + 400);
    ui.run(() -> ui.openStudies.editors().resetLayout());
    ui.await("the size before", () -> diagram.getSize().equals(size));
    ui.run(() -> ui.openStudies.editors().page(PluginsPage.class, "Plugins"));
    ui.find(Button.class, button -> button.getText().startsWith("Install"));
    ui.run(() -> ui.openStudies.editors().closeFront());
  }

  @Test
  void aWarningOfGtkIsNoticed() throws Exception {
    ui.run(() -> Function.getFunction("gtk-3", "gtk_widget_show").invokeVoid(new Object[] {null}));
    assertThat(ui.gtk.take()).singleElement().asString().contains("Gtk-CRITICAL");
  }

  private StudyDocument open() throws Exception {
    return ui.open(Files.writeString(folder.resolve("twice.yaml"), STUDY));
  }

  private void deleteFirstDigit(StudyDocument document) throws InterruptedException {
    ui.click(ui.find(Text.class, text -> text.getText().equals("142")), 10, 10);
    ui.key("Home");
    ui.key("Delete");
    ui.await("a digit to go", () -> document.text().text().contains("range: 42"));
  }

  private void awaitEnabled(String tool, boolean enabled) throws InterruptedException {
    ui.await(tool + " to be " + enabled, () -> ui.tool(tool).getEnabled() == enabled);
  }

  private void awaitSummary(String line) throws InterruptedException {
    ui.await(line, () -> ui.all(Label.class).anyMatch(label -> label.getText().contains(line)));
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static String waitUntilStopped(Monitor monitor) {
    while (true) {
      monitor.progress(0.5);
      LockSupport.parkNanos(20_000_000);
    }
  }
}

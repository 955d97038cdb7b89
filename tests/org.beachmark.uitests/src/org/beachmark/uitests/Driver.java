package org.beachmark.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beachmark.engine.plugins.Installation;
import org.beachmark.ui.Application;
import org.beachmark.ui.editor.Editors;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.editor.PipelinePage;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.parts.WelcomePage;
import org.beachmark.ui.widgets.Dialogs;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * Starts the real application, and works it with real key presses and clicks. It can start only
 * once in a process, so tests get it from {@link RunningWorkbench}.
 */
final class Driver implements AutoCloseable {
  final GtkLog gtk = new GtkLog();
  final List<IStatus> logged = new CopyOnWriteArrayList<>();
  final Display display;
  final OpenStudies openStudies;
  private final FutureTask<Object> application;

  @SuppressWarnings("unchecked") // Equinox hands its arguments over as a raw map.
  Driver() throws Exception {
    BundleContext bundles = FrameworkUtil.getBundle(Platform.class).getBundleContext();
    IApplicationContext context =
        bundles.getService(bundles.getServiceReference(IApplicationContext.class));
    context
        .getArguments()
        .put(IApplicationContext.APPLICATION_ARGS, new String[] {"--dropins=" + dropins()});
    Platform.addLogListener((status, plugin) -> logged.add(status));
    application = new FutureTask<>(() -> new Application().start(context));
    Thread thread = new Thread(application, "display");
    thread.setDaemon(true);
    thread.start();
    for (int i = 0; i < 600 && Display.findDisplay(thread) == null; i++) {
      Thread.sleep(50);
    }
    display = Display.findDisplay(thread);
    await(
        "the window",
        () ->
            display.getData(OpenStudies.class.getName()) instanceof OpenStudies found
                && found.isStarted()
                && display.getActiveShell() != null);
    openStudies = read(() -> (OpenStudies) display.getData(OpenStudies.class.getName()));
  }

  <T> T read(Supplier<T> value) {
    return display.syncCall(value::get);
  }

  /** Does something on the display's thread, and lets the events that follow from it pass. */
  void run(Runnable action) throws InterruptedException {
    display.syncExec(action);
    Thread.sleep(50);
    display.syncExec(() -> {});
  }

  /** Opens a study's file, and waits until it has been checked. */
  StudyDocument open(Path file) throws InterruptedException {
    run(() -> openStudies.open(file));
    StudyDocument document = read(() -> openStudies.active().orElseThrow());
    await("the check of " + file, () -> document.validated().isPresent());
    return document;
  }

  void await(String what, BooleanSupplier done) throws InterruptedException {
    for (int i = 0; i < 600 && !read(done::getAsBoolean); i++) {
      Thread.sleep(50);
    }
    assertThat(read(done::getAsBoolean)).as(what).isTrue();
  }

  /** The visible controls of a class. Call it on the display's thread. */
  <T extends Control> Stream<T> all(Class<T> type) {
    return Arrays.stream(display.getShells())
        .flatMap(Driver::tree)
        .filter(Control::isVisible)
        .filter(type::isInstance)
        .map(type::cast);
  }

  <T extends Control> T find(Class<T> type, Predicate<T> test) throws InterruptedException {
    await("a " + type.getSimpleName(), () -> all(type).anyMatch(test));
    return read(() -> all(type).filter(test).findFirst().orElseThrow());
  }

  void click(Control control, int x, int y) throws InterruptedException {
    drag(control, new Point(x, y), new Point(x, y));
  }

  /**
   * The item of the toolbar with this text, or whose tip starts so. Call it on the display's
   * thread.
   */
  ToolItem tool(String name) {
    return all(ToolBar.class)
        .flatMap(bar -> Arrays.stream(bar.getItems()))
        .filter(
            item ->
                item.getText().equals(name)
                    || item.getText().isEmpty()
                        && String.valueOf(item.getToolTipText()).startsWith(name))
        .findFirst()
        .orElseThrow();
  }

  void clickTool(String name) throws InterruptedException {
    await(name, () -> tool(name).getEnabled());
    clickMiddle(read(() -> tool(name).getParent()), read(() -> tool(name).getBounds()));
  }

  /** Clicks the tab of a view, an editor or a page whose title starts so. */
  void clickTab(String title) throws InterruptedException {
    Supplier<Stream<CTabItem>> tabs =
        () ->
            all(CTabFolder.class)
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(tab -> tab.getText().strip().startsWith(title));
    await("the tab " + title, () -> tabs.get().findAny().isPresent());
    CTabItem tab = read(() -> tabs.get().findFirst().orElseThrow());
    clickMiddle(read(tab::getParent), read(tab::getBounds));
  }

  Canvas diagram() throws InterruptedException {
    return find(Canvas.class, canvas -> canvas.getData() instanceof PipelinePage);
  }

  /** A point on the title of a node of the diagram. */
  Point placeOfNode(List<String> path) throws InterruptedException {
    Canvas canvas = diagram();
    Rectangle box = read(() -> ((PipelinePage) canvas.getData()).boundsOf(path));
    return new Point(box.x + box.width / 2, box.y + 12);
  }

  void clickNode(List<String> path) throws InterruptedException {
    Point place = placeOfNode(path);
    click(diagram(), place.x, place.y);
  }

  void drag(Control control, Point from, Point to) throws InterruptedException {
    Point start = read(() -> control.toDisplay(from));
    Point end = read(() -> control.toDisplay(to));
    xdotool(
        "mousemove %s %s sleep 0.1 mousedown 1 sleep 0.1 mousemove %s %s sleep 0.1 mouseup 1"
            .formatted(start.x, start.y, end.x, end.y));
    // Longer than a double click.
    Thread.sleep(450);
  }

  void key(String combination) throws InterruptedException {
    xdotool("key " + combination + " sleep 0.1");
  }

  void type(String word) throws InterruptedException {
    xdotool("type --delay 30 " + word);
  }

  /** Closes all dialogs, studies and pages, and gives up what is not saved. */
  void reset() throws InterruptedException {
    Editors editors = openStudies.editors();
    run(
        () ->
            Arrays.stream(display.getShells())
                .filter(
                    shell -> shell != editors.shell() && !shell.isDisposed() && shell.isVisible())
                .forEach(Shell::close));
    run(
        () -> {
          openStudies.useDialogs(new Discarding());
          for (StudyDocument document : editors.documents()) {
            editors.reveal(document);
            editors.closeFront();
          }
          editors.page(WelcomePage.class, "Welcome");
          openStudies.useDialogs(new Dialogs());
          editors.shell().forceActive();
        });
    await("the window to have the keyboard", () -> display.getActiveShell() == editors.shell());
  }

  @Override
  public void close() throws Exception {
    display.asyncExec(() -> openStudies.editors().shell().close());
    application.get(30, TimeUnit.SECONDS);
  }

  /** Answers the question about unsaved work. */
  private static final class Discarding extends Dialogs {
    @Override
    public int ask(String question, String... answers) {
      return Math.max(List.of(answers).indexOf("Don't Save"), List.of(answers).indexOf("Close"));
    }
  }

  private void clickMiddle(Control control, Rectangle area) throws InterruptedException {
    click(control, area.x + area.width / 2, area.y + area.height / 2);
  }

  /** A folder with the frozen plugin that contributes a view. */
  private static Path dropins() throws IOException {
    Path checkout = Installation.home();
    while (!Files.isDirectory(checkout.resolve("tests/frozen"))) {
      checkout = checkout.getParent();
    }
    Path folder = Files.createDirectories(Installation.userFolder().resolve("window-test-dropins"));
    Files.write(
        folder.resolve("view.jar"),
        Files.readAllBytes(checkout.resolve("tests/frozen/jars/org.example.view.jar")));
    return folder;
  }

  /** The events of Display.post lack what GTK's own have, such as the place on the screen. */
  private static void xdotool(String arguments) throws InterruptedException {
    try {
      assertThat(new ProcessBuilder(("xdotool " + arguments).split(" ")).start().waitFor())
          .isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<Control> tree(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(Driver::tree)
            : Stream.empty());
  }
}

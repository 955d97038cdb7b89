package org.beachmark.ui;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.beachmark.engine.plugins.Installation;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;

/** Starts e4, and tidies up after it. */
public final class Application implements IApplication {
  private static final int LONGEST_WAIT_SECONDS = 5;

  private final E4Application workbench = new E4Application();

  @Override
  public Object start(@Nullable IApplicationContext context) throws Exception {
    Thread displayThread = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> tidyUp(displayThread)));
    Display.setAppName("Beachmark");
    // SWT would make a disabled icon light grey, which on a dark desktop stands out instead.
    System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
    try {
      workbench.start(context);
    } catch (SWTError | UnsatisfiedLinkError e) {
      System.err.println(
          "The workbench cannot open a window ("
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + "). On Linux it needs a display and GTK 3, the package libgtk-3-0.");
      Installation.removeScratch();
      Runtime.getRuntime().halt(1);
    }
    return EXIT_OK;
  }

  @Override
  public void stop() {
    workbench.stop();
  }

  /**
   * After a signal the window works on until the process ends, and would unpack its icons into the
   * scratch folder again. So its thread is held first.
   */
  private static void tidyUp(Thread displayThread) {
    CompletableFuture<Boolean> held = new CompletableFuture<>();
    Display display = Display.findDisplay(displayThread);
    if (display != null) {
      Widgets.later(
          display,
          () -> {
            held.complete(true);
            new Semaphore(0).acquireUninterruptibly();
          });
      held.completeOnTimeout(false, LONGEST_WAIT_SECONDS, TimeUnit.SECONDS).join();
    }
    Installation.removeScratch();
  }
}

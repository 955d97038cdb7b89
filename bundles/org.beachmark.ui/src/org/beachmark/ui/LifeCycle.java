package org.beachmark.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.engine.run.LoadedEngine;
import org.beachmark.report.chart.ChartRenderer;
import org.beachmark.ui.editor.Editors;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.widgets.LeastSizes;
import org.beachmark.ui.widgets.tables.SheetTable;
import org.beachmark.ui.window.WindowLayout;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** Loads the library before the window opens, and opens studies after. */
public final class LifeCycle {
  private final List<Path> studies = new ArrayList<>();

  /** Reads the arguments, and loads the library. */
  @PostContextCreate
  public void load(IEclipseContext context, IApplicationContext application, Display display)
      throws ClassNotFoundException {
    List<Path> dropins = new ArrayList<>();
    Iterator<String> arguments =
        Arrays.asList(
                (String[]) application.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .iterator();
    while (arguments.hasNext()) {
      String argument = arguments.next();
      if (argument.startsWith("--dropins=")) {
        dropins.add(Path.of(argument.substring("--dropins=".length())));
      } else if (argument.startsWith("-") && arguments.hasNext()) {
        // Every other option is Eclipse's, and its value must not be taken for a study.
        String value = arguments.next();
        if (argument.equals("--dropins")) {
          dropins.add(Path.of(value));
        }
      } else if (!argument.equals("workbench")) {
        studies.add(Path.of(argument));
      }
    }
    Job.createSystem("Loading fonts", (ICoreRunnable) monitor -> loadFonts()).schedule();
    SheetTable.primeCollections();
    LeastSizes.keep(display);
    context.set(
        OpenStudies.class,
        new OpenStudies(
            LoadedEngine.load(dropins.stream().filter(Files::isDirectory).toList()), display));
  }

  /** Restores the layout, and waits for the window. */
  @ProcessAdditions
  public void arrange(
      MApplication application,
      EModelService models,
      IEventBroker events,
      OpenStudies openStudies) {
    MWindow window = application.getChildren().get(0);
    WindowLayout layout = new WindowLayout(window, models, openStudies.preferences());
    layout.restore();
    events.subscribe(
        UIEvents.Contribution.TOPIC_OBJECT,
        event -> {
          // A layout gives a new part's tables a size, which they need before GTK shows the part.
          if (event.getProperty(UIEvents.EventTags.ELEMENT) instanceof MPart part
              && part.getObject() != null
              && part.getWidget() instanceof Composite content) {
            content.layout();
          }
        });
    events.subscribe(
        UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
        event -> openStudies.start(new Editors(openStudies, window, models, layout), studies));
  }

  /** Java's fonts take half a second to load, which the first real chart should not wait for. */
  private static void loadFonts() {
    Chart throwaway = Chart.of("Chart", Axis.linear("x", ""), Axis.log("y", ""), 1, 2, x -> x);
    new ChartRenderer(throwaway).image(200, 200, 1);
  }
}

package org.beachmark.ui.window;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.ui.api.Stacks;
import org.beachmark.ui.model.Preferences;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Remembers the window's size and the places of its sashes. */
public final class WindowLayout {
  /** At a width of 1280 points, Properties gets 370 and the diagram room for three columns. */
  private static final List<Area> AREAS =
      List.of(
          new Area(Stacks.LEFT, "library", 1600),
          new Area(ModelIds.MIDDLE, "middle", 5450),
          new Area(Stacks.RIGHT, "properties", 2950),
          new Area(ModelIds.EDITORS, "editors", 8500),
          new Area(Stacks.BOTTOM, "problems", 1500));

  private final MWindow window;
  private final EModelService models;
  private final Preferences preferences;

  /** An element of the model, the key that it is remembered by, and its first share of its sash. */
  private record Area(String id, String key, int weight) {}

  public WindowLayout(MWindow window, EModelService models, Preferences preferences) {
    this.window = window;
    this.models = models;
    this.preferences = preferences;
  }

  /** Gives the window and its areas the sizes that they last had, within the present screen. */
  public void restore() {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setWidth(Math.min(screen.width, preferences.number("width", 1920)));
    window.setHeight(Math.min(screen.height, preferences.number("height", 1080)));
    // The screen that the window stood on may be gone.
    int mostX = screen.x + screen.width - window.getWidth();
    int mostY = screen.y + screen.height - window.getHeight();
    window.setX(Math.max(screen.x, Math.min(preferences.number("x", 0), mostX)));
    window.setY(Math.max(screen.y, Math.min(preferences.number("y", 0), mostY)));
    AREAS.forEach(area -> setWeight(area, preferences.number(area.key, area.weight)));
  }

  /** Stores the present sizes. */
  public void remember() {
    Map<String, Integer> numbers = new HashMap<>();
    numbers.put("x", window.getX());
    numbers.put("y", window.getY());
    numbers.put("width", window.getWidth());
    numbers.put("height", window.getHeight());
    for (Area area : AREAS) {
      numbers.put(area.key, Integer.valueOf(models.find(area.id, window).getContainerData()));
    }
    preferences.put(numbers);
  }

  /** Gives the areas their original sizes, and brings back a plugin's view that was closed. */
  public void reset() {
    for (String state : List.of(IPresentationEngine.MAXIMIZED, IPresentationEngine.MINIMIZED)) {
      AREAS.forEach(area -> models.find(area.id, window).getTags().remove(state));
    }
    models.findElements(window, null, MPart.class).forEach(part -> part.setToBeRendered(true));
    AREAS.forEach(area -> setWeight(area, area.weight));
    ((Shell) window.getWidget()).layout(true, true);
  }

  private void setWeight(Area area, int weight) {
    models.find(area.id, window).setContainerData(String.valueOf(weight));
  }
}

package org.beachmark.ui.widgets;

import java.net.URL;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.api.Kind;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;

/**
 * The workbench's icons, 16 points square. Their colours are middle tones, so one drawing serves a
 * light and a dark desktop. The images are shared, so do not dispose of them.
 */
public enum Icons {
  NEW,
  OPEN,
  SAVE,
  UNDO,
  REDO,
  RUN,
  STOP,
  VERIFY,
  COMPARE,
  REPORT,
  GALLERY,
  MANUAL,
  LIBRARY,
  PROPERTIES,
  WARNING,
  ERROR,
  INFORMATION,
  STUDY,
  HOME,
  BACK;

  private static final String APPLICATION = "/icons/beachmark.svg";
  private static final String OTHER_KIND = "/icons/kinds/other.svg";

  /** The icon of a kind of model. A plugin's own kind gets a piece of a jigsaw. */
  public static Image ofKind(Class<?> kind) {
    return load(
        Optional.ofNullable(kind.getAnnotation(Kind.class))
            .map(declared -> "/icons/kinds/" + declared.point() + ".svg")
            .filter(path -> Icons.class.getResource(path) != null)
            .orElse(OTHER_KIND));
  }

  /** The application's icon, 64 points square. */
  public static Image application() {
    return load(APPLICATION);
  }

  /** The application's icon in the sizes that a desktop chooses from. Each call makes new ones. */
  public static Image[] ofWindow() {
    return IntStream.of(25, 50, 100, 200)
        .mapToObj(zoom -> new Image(Display.getCurrent(), application().getImageData(zoom)))
        .toArray(Image[]::new);
  }

  /** Its image. */
  public Image image() {
    return load(path());
  }

  /** Its address, as the application model wants it. */
  public String uri() {
    return "platform:/plugin/org.beachmark.ui" + path();
  }

  private String path() {
    return "/icons/actions/" + name().toLowerCase(Locale.ROOT) + ".svg";
  }

  private static Image load(String path) {
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(path) == null) {
      URL drawing = Objects.requireNonNull(Icons.class.getResource(path), path);
      images.put(path, ImageDescriptor.createFromURL(drawing));
    }
    return images.get(path);
  }
}

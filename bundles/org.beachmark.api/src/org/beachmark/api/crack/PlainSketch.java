package org.beachmark.api.crack;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.api.Inline;
import org.beachmark.api.Param;
import org.beachmark.api.sketch.Measure;
import org.beachmark.api.sketch.Point;
import org.beachmark.api.sketch.Role;
import org.beachmark.api.sketch.Shape;
import org.beachmark.api.sketch.Sketch;

/** Draws what {@link Geometry} tells of any body: a piece of it, broken off, with its crack. */
final class PlainSketch {
  private static final double SURFACE = 44;
  private static final double MIDDLE = 165;
  private static final List<Point> BODY =
      Point.list(
          95, SURFACE, 235, SURFACE, 239, 66, 231, 90, 238, 114, 234, 138, 206, 143, 178, 135, 150,
          143, 122, 136, 96, 140, 91, 116, 99, 92, 92, 68);

  private PlainSketch() {}

  static Sketch of(Geometry geometry) {
    Crack crack = geometry.initialCrack();
    SizeNames names = geometry.sizeNames();
    double share = crack.depth() / geometry.extent().depth();
    double tip = SURFACE + (share > 0 ? 20 + 60 * Math.min(1, share) : 30);
    Sketch.Builder sketch =
        new Sketch.Builder()
            .caption(4, 10, "Schematic: the body and its crack may have any shape")
            .area(Role.BODY, BODY)
            .area(Role.CRACK, Point.list(MIDDLE - 3, SURFACE, MIDDLE + 3, SURFACE, MIDDLE, tip))
            .load(new Point(85, 122), new Point(45, 122), "σ")
            .load(new Point(245, 122), new Point(285, 122), "σ")
            .dimension(
                new Point(MIDDLE, SURFACE),
                new Point(MIDDLE, tip),
                -82,
                length(geometry, names.depth().symbol(), crack.depth()));
    if (crack.halfLength() > 0 && Double.isFinite(crack.halfLength())) {
      Measure half = length(geometry, names.halfLength().symbol(), crack.halfLength());
      sketch.add(new Shape.Reading(new Point(MIDDLE, 31), half));
    }
    OptionalDouble thickness = geometry.plateThickness();
    if (thickness.isPresent()) {
      Measure plate = length(geometry, "Thickness", thickness.getAsDouble());
      sketch.add(new Shape.Reading(new Point(MIDDLE, 162), plate));
    }
    return sketch.build();
  }

  /** The interface does not name keys, so a length is tied to the one key that has its value. */
  private static Measure length(Geometry geometry, String symbol, double value) {
    List<String> keys = keysWith(geometry, value);
    return keys.size() == 1
        ? Measure.length(symbol, value, keys.get(0))
        : Measure.length(symbol, value);
  }

  private static List<String> keysWith(Object model, double millimetres) {
    List<String> keys = new ArrayList<>();
    if (!model.getClass().isRecord()) {
      return keys;
    }
    for (RecordComponent component : model.getClass().getRecordComponents()) {
      Object value = valueOf(component, model);
      if (component.isAnnotationPresent(Inline.class)) {
        keys.addAll(keysWith(value, millimetres));
      } else if (component.isAnnotationPresent(Param.class)
          && component.getAnnotation(Param.class).unit().equals("mm")
          && (value.equals(millimetres) || value.equals(OptionalDouble.of(millimetres)))) {
        keys.add(component.getName());
      }
    }
    return keys;
  }

  private static Object valueOf(RecordComponent component, Object model) {
    try {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(model);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("'" + component.getName() + "' cannot be read", e);
    }
  }
}

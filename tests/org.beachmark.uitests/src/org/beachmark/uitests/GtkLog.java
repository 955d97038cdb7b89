package org.beachmark.uitests;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** Collects the warnings that GTK prints, each with the Java calls that led to it. */
final class GtkLog {
  /** The bits of GLib's levels error, critical and warning. */
  private static final int SERIOUS = 0b11100;

  private static final int MOST_CALLERS = 60;

  private static final FunctionMapper SNAKE_CASE =
      (library, method) ->
          "g_" + method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);

  private final Glib glib =
      Native.load("glib-2.0", Glib.class, Map.of(Library.OPTION_FUNCTION_MAPPER, SNAKE_CASE));
  private final List<String> lines = new CopyOnWriteArrayList<>();

  /** GLib holds no reference that would keep this from the garbage collector. */
  private final Writer writer = this::write;

  /** The functions of GLib, less their prefix. */
  public interface Glib extends Library {
    void logSetWriterFunc(Writer writer, Pointer data, Pointer free);

    String logWriterFormatFields(int level, Pointer fields, long count, boolean colour);

    int logWriterDefault(int level, Pointer fields, long count, Pointer data);
  }

  /** GLib's GLogWriterFunc. */
  public interface Writer extends Callback {
    int invoke(int level, Pointer fields, long count, Pointer data);
  }

  /** GLib allows this once in a process. */
  GtkLog() {
    glib.logSetWriterFunc(writer, Pointer.NULL, Pointer.NULL);
  }

  /** The warnings since the last call. */
  List<String> take() {
    List<String> taken = List.copyOf(lines);
    lines.subList(0, taken.size()).clear();
    return taken;
  }

  private int write(int level, Pointer fields, long count, Pointer data) {
    if ((level & SERIOUS) != 0) {
      String line = glib.logWriterFormatFields(level, fields, count, false).strip();
      // Other libraries complain of what the desktop lacks, such as a session bus.
      if (line.matches("(?s).*\\b(Gtk|Gdk|GLib-GObject|Pango)-[A-Z]+ .*")) {
        lines.add(line + callers());
      }
    }
    return glib.logWriterDefault(level, fields, count, data);
  }

  private static String callers() {
    return Arrays.stream(Thread.currentThread().getStackTrace())
        .filter(call -> call.getClassName().matches("org\\.(eclipse|beachmark\\.ui)\\..*"))
        .limit(MOST_CALLERS)
        .map(call -> "\n  at " + call)
        .collect(Collectors.joining());
  }
}

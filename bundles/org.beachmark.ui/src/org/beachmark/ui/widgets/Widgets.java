package org.beachmark.ui.widgets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.beachmark.study.AtomicFiles;
import org.beachmark.study.FileErrors;
import org.beachmark.ui.model.StudyDocument;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Widget;

/**
 * Makes plain widgets in the workbench's style. Text is escaped, since SWT would read an ampersand
 * in it as a mnemonic.
 */
public final class Widgets {
  private Widgets() {}

  /** A composite of the colour of paper, whose children stand below each other. */
  public static Composite column(Composite parent, int margin) {
    Composite column = new RoomyComposite(parent);
    column.setBackground(Theme.PAPER);
    column.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults()
        .margins(margin, margin)
        .spacing(0, margin == 0 ? 0 : 4)
        .applyTo(column);
    return column;
  }

  /** A row across a column. */
  public static Composite row(Composite parent, int cells, int margin) {
    Composite row = column(parent, 0);
    GridLayoutFactory.fillDefaults()
        .numColumns(cells)
        .margins(margin, margin)
        .spacing(6, 2)
        .applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** A column that scrolls up and down. Call {@link #reflow} when its content changes. */
  public static Composite scrolled(Composite parent, int margin) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite body = column(scroller, margin);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> reflow(body));
    return body;
  }

  /** Lays out a scrolled column again. */
  public static void reflow(Composite body) {
    ScrolledComposite scroller = (ScrolledComposite) body.getParent();
    body.layout(true, true);
    scroller.setMinHeight(
        body.computeSize(RoomyComposite.roomy(scroller.getClientArea()).width, SWT.DEFAULT).y);
  }

  /** Removes all children. */
  public static void clear(Composite parent) {
    Arrays.stream(parent.getChildren()).forEach(Control::dispose);
  }

  /** A label that wraps. */
  public static Label label(Composite parent, String text, Color colour) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(text.replace("&", "&&"));
    label.setForeground(colour);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(label);
    return label;
  }

  /** A label that wraps, in a smaller font. */
  public static Label smallLabel(Composite parent, String text, Color colour) {
    Label label = label(parent, text, colour);
    label.setFont(Theme.font(0.9, false));
    return label;
  }

  /** A link that wraps. */
  public static Link link(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.WRAP);
    link.setText("<a>" + text.replace("&", "&&").replace('<', '‹') + "</a>");
    link.setLinkForeground(Theme.ACCENT);
    link.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(link);
    return link;
  }

  /** A button. */
  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** An item of a menu. */
  public static MenuItem item(Menu menu, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text.replace("&", "&&"));
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** A menu within a menu. */
  public static Menu submenu(Menu menu, String text) {
    MenuItem item = new MenuItem(menu, SWT.CASCADE);
    item.setText(text.replace("&", "&&"));
    item.setMenu(new Menu(item));
    return item.getMenu();
  }

  /** Tabs that fill a column. */
  public static CTabFolder tabs(Composite parent) {
    CTabFolder tabs =
        new CTabFolder(parent, SWT.FLAT) {
          @Override
          public Rectangle getClientArea() {
            return RoomyComposite.roomy(super.getClientArea());
          }
        };
    tabs.setBackground(Theme.CANVAS);
    tabs.setForeground(Theme.QUIET);
    tabs.setSelectionForeground(Theme.INK);
    tabs.setSelectionBackground(Theme.PAPER);
    tabs.setTabHeight(24);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
    return tabs;
  }

  /** Adds a tab. */
  public static CTabItem tab(CTabFolder tabs, String title, Control control) {
    CTabItem item = tab(tabs, title);
    item.setControl(control);
    return item;
  }

  /** Adds a tab whose control comes later. */
  public static CTabItem tab(CTabFolder tabs, String title) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(" " + title.replace("&", "&&") + " ");
    return item;
  }

  /** The height of a line of text in a control's font. */
  public static int lineHeight(Control control) {
    GC gc = new GC(control);
    int height = gc.getFontMetrics().getHeight();
    gc.dispose();
    return height;
  }

  /** Shows a control in a grid, or hides it and gives up its room. */
  public static void show(Control control, boolean visible) {
    control.setVisible(visible);
    ((GridData) control.getLayoutData()).exclude = !visible;
  }

  /** Calls the listener now, and after each change of a study, while the widget lives. */
  public static void follow(Widget widget, StudyDocument document, Runnable listener) {
    Runnable stop = document.onChange(listener);
    widget.addListener(SWT.Dispose, event -> stop.run());
    listener.run();
  }

  /** Queues a task for the display's thread, from any thread, unless the display is gone. */
  public static void later(Display display, Runnable task) {
    if (!display.isDisposed()) {
      display.asyncExec(task);
    }
  }

  /** Does work as a Job, and shows its result on the display's thread if the widget still lives. */
  public static <T> void inBackground(
      String name, Widget widget, Supplier<T> work, Consumer<T> show) {
    Display display = widget.getDisplay();
    ICoreRunnable job = monitor -> deliver(work.get(), display, widget, show);
    Job.createSystem(name, job).schedule();
  }

  /** Asks for a file, and writes it atomically. */
  public static void export(Dialogs dialogs, String name, Callable<byte[]> content) {
    String safeName = name.replaceAll("[^\\p{L}\\p{N}.]+", "-");
    Optional<Path> file = dialogs.saveFile("Export", safeName, Optional.empty());
    if (file.isEmpty()) {
      return;
    }
    try {
      dialogs.requireNoInput(file.get());
      AtomicFiles.write(file.get(), content.call());
    } catch (Exception e) {
      String reason = e instanceof IOException io ? FileErrors.reason(io) : e.toString();
      dialogs.error(file.get() + " was not written: " + reason + ".");
    }
  }

  /** Puts text on the clipboard. */
  public static void copy(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private static <T> void deliver(T result, Display display, Widget widget, Consumer<T> show) {
    later(
        display,
        () -> {
          if (!widget.isDisposed()) {
            show.accept(result);
          }
        });
  }
}

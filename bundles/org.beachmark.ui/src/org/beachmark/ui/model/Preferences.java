package org.beachmark.ui.model;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.osgi.service.prefs.BackingStoreException;

/** What the workbench remembers between starts: its settings, its studies and its layout. */
public final class Preferences {
  private static final int MOST_RECENT = 8;
  private static final String RECENT = "recent";
  private static final String LEFT_OPEN = "leftOpen";
  private static final String FIRST_PAGE = "firstPage";

  private final IEclipsePreferences node;

  /** A setting that is on or off. */
  public enum Switch {
    REOPEN("reopen", false, "At the start, open the studies that were left open"),
    RELOAD("reload", true, "Load a saved study without asking when another program changes it"),
    NODE_VALUES("nodeValues", true, "Show the values of each node in the pipeline");

    private final String key;
    private final boolean atFirst;
    private final String label;

    Switch(String key, boolean atFirst, String label) {
      this.key = key;
      this.atFirst = atFirst;
      this.label = label;
    }

    /** What it does when it is on. */
    public String label() {
      return label;
    }
  }

  /** Reads and writes a node of Eclipse's preferences. */
  public Preferences(IEclipsePreferences node) {
    this.node = node;
  }

  /** Calls the listener after every change, until the returned action is run. */
  public Runnable onChange(Runnable listener) {
    IEclipsePreferences.IPreferenceChangeListener added = event -> listener.run();
    node.addPreferenceChangeListener(added);
    return () -> node.removePreferenceChangeListener(added);
  }

  /** Whether a setting is on. */
  public boolean isOn(Switch setting) {
    return node.getBoolean(setting.key, setting.atFirst);
  }

  /** Turns a setting on or off. */
  public void set(Switch setting, boolean on) {
    node.putBoolean(setting.key, on);
    store();
  }

  /** The page that a study's file opens on. */
  public Page firstPage() {
    String name = node.get(FIRST_PAGE, "");
    return Arrays.stream(Page.values())
        .filter(page -> page.name().equals(name))
        .findFirst()
        .orElse(Page.PIPELINE);
  }

  /** Chooses the page that a study's file opens on. */
  public void setFirstPage(Page page) {
    node.put(FIRST_PAGE, page.name());
    store();
  }

  /** A remembered whole number. */
  public int number(String key, int otherwise) {
    return node.getInt(key, otherwise);
  }

  /** Remembers whole numbers. */
  public void put(Map<String, Integer> numbers) {
    numbers.forEach(node::putInt);
    store();
  }

  /** The studies that were last opened and still exist, the latest first. */
  public List<Path> recent() {
    return files(RECENT);
  }

  /** Puts a study first among the recent ones. */
  public void opened(Path study) {
    putFiles(
        RECENT, Stream.concat(Stream.of(study), recent().stream()).distinct().limit(MOST_RECENT));
  }

  /** The studies to open at the start: those that were left open, if the user wants that. */
  public List<Path> toReopen() {
    return isOn(Switch.REOPEN) ? files(LEFT_OPEN) : List.of();
  }

  /** Remembers the studies that are open as the workbench exits. */
  public void leftOpen(List<Path> studies) {
    putFiles(LEFT_OPEN, studies.stream());
  }

  private List<Path> files(String key) {
    return node.get(key, "").lines().map(File::new).filter(File::isFile).map(File::toPath).toList();
  }

  private void putFiles(String key, Stream<Path> files) {
    node.put(key, files.map(Path::toString).collect(Collectors.joining("\n")));
    store();
  }

  private void store() {
    try {
      node.flush();
    } catch (BackingStoreException e) {
      // Not worth a dialog: no work is lost.
      System.err.println("The workbench cannot remember its state: " + e.getMessage());
    }
  }
}

package org.beachmark.ui.preferences;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Properties;
import org.beachmark.engine.plugins.Installation;
import org.beachmark.study.AtomicFiles;
import org.beachmark.study.FileErrors;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.AbstractPreferenceStorage;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.service.prefs.BackingStoreException;

/**
 * Stores a scope of Eclipse's preferences in the user's folder. Eclipse's own scopes would not do:
 * the instance and the configuration area are made anew for each start.
 */
@NonNullByDefault({})
public final class UserFolderStorage extends AbstractPreferenceStorage {
  /** The scope's name in plugin.xml. */
  private static final String SCOPE = "beachmark";

  private static final String WORKBENCH = "org.beachmark.ui";
  private static final String EXTENSION = ".prefs";

  private final Path userFolder;

  /** The storage that Eclipse makes from plugin.xml. */
  public UserFolderStorage() {
    this(Installation.userFolder());
  }

  /** A storage in another folder. */
  public UserFolderStorage(Path userFolder) {
    this.userFolder = userFolder;
  }

  /** The node that holds the workbench's preferences. */
  public static IEclipsePreferences workbenchNode() {
    return (IEclipsePreferences)
        Platform.getPreferencesService().getRootNode().node(SCOPE).node(WORKBENCH);
  }

  /** Until the workbench has stored anything, it takes over the file of release 1.1. */
  @Override
  public Properties load(String nodePath) {
    Path file = fileOf(nodePath);
    if (!Files.exists(file) && nodePath.endsWith("/" + WORKBENCH)) {
      file = userFolder.resolve("workbench.properties");
    }
    Properties values = new Properties();
    try (Reader in = Files.newBufferedReader(file)) {
      values.load(in);
    } catch (IOException | IllegalArgumentException e) {
      // A missing or damaged file only means a fresh start.
      values.clear();
    }
    return values;
  }

  @Override
  public void save(String nodePath, Properties values) throws BackingStoreException {
    try {
      StringWriter text = new StringWriter();
      values.store(text, null);
      AtomicFiles.write(fileOf(nodePath), text.toString());
    } catch (IOException e) {
      throw new BackingStoreException(fileOf(nodePath) + ": " + FileErrors.reason(e), e);
    }
  }

  @Override
  public String[] childrenNames(String nodePath) {
    String[] files = folder().toFile().list((folder, name) -> name.endsWith(EXTENSION));
    return Arrays.stream(Objects.requireNonNullElse(files, new String[0]))
        .map(name -> name.substring(0, name.length() - EXTENSION.length()))
        .toArray(String[]::new);
  }

  @Override
  public void removed(String nodePath) {
    fileOf(nodePath).toFile().delete();
  }

  private Path folder() {
    return userFolder.resolve("settings");
  }

  private Path fileOf(String nodePath) {
    return folder().resolve(nodePath.substring(nodePath.lastIndexOf('/') + 1) + EXTENSION);
  }
}

package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.beachmark.ui.preferences.UserFolderStorage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
  private static final String NODE = "/beachmark/org.beachmark.ui";
  @TempDir Path user;

  @Test
  void takesOverWhatAnEarlierReleaseRememberedAndLeavesItsFileAlone() throws Exception {
    String old = "width=1111\nrecent=/bridges/Süd.yaml\\n/bridges/b.yaml\n";
    Path file = Files.writeString(user.resolve("workbench.properties"), old);
    UserFolderStorage storage = new UserFolderStorage(user);
    Properties values = storage.load(NODE);
    assertThat(values).containsEntry("recent", "/bridges/Süd.yaml\n/bridges/b.yaml");

    values.setProperty("width", "900");
    storage.save(NODE, values);
    assertThat(new UserFolderStorage(user).load(NODE)).isEqualTo(values);
    assertThat(storage.childrenNames("/beachmark")).containsExactly("org.beachmark.ui");
    assertThat(Files.readString(file)).isEqualTo(old);
  }

  @Test
  void aDamagedFileMeansAFreshStart() throws IOException {
    Files.writeString(user.resolve("workbench.properties"), "width=1\nheight=\\uXYZ");
    assertThat(new UserFolderStorage(user).load(NODE)).isEmpty();
  }
}

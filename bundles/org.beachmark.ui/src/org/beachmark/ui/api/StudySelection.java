package org.beachmark.ui.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.api.HostImplemented;
import org.beachmark.api.result.Result;
import org.beachmark.engine.Study;

/**
 * The study in front, as the workbench's selection service carries it. A selection never changes. A
 * new one arrives on the display's thread when another study or node is selected, when an edit has
 * been checked, and when a result comes or goes stale.
 *
 * @since 1.2
 */
@HostImplemented
public interface StudySelection {
  /**
   * The study as it was last checked, with its unsaved edits. It may have errors. It is empty while
   * another page, such as Welcome, is in front, and for a moment after a study has been opened.
   */
  Optional<Study> study();

  /** The study's file, once it has one. */
  Optional<Path> file();

  /**
   * The keys that lead to the selected node or variable, such as {@code [assessments, toe]}. It is
   * empty if there is none.
   */
  List<String> node();

  /** The results that hold for {@link #study}, by analysis. Stale ones are left out. */
  Map<String, Result> results();
}

package org.beachmark.ui.handlers;

import org.beachmark.engine.Engine;
import org.beachmark.engine.plugins.Installation;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.help.ManualWindow;
import org.beachmark.ui.parts.PluginsPage;
import org.beachmark.ui.parts.WelcomePage;
import org.eclipse.e4.core.di.annotations.Execute;

/** The handlers of the Help menu, one for each command. */
public final class HelpHandlers {
  private HelpHandlers() {}

  /** Shows the page to start from. */
  public static final class Welcome {
    @Execute
    public void execute(OpenStudies openStudies) {
      openStudies.editors().page(WelcomePage.class, "Welcome");
    }
  }

  /** Opens the manual. */
  public static final class OpenManual {
    @Execute
    public void execute(OpenStudies openStudies) {
      ManualWindow.open(openStudies.editors().shell(), openStudies.dialogs());
    }
  }

  /** Shows what is installed. */
  public static final class Plugins {
    @Execute
    public void execute(OpenStudies openStudies) {
      openStudies.editors().page(PluginsPage.class, "Plugins");
    }
  }

  /** Tells the release. */
  public static final class About {
    @Execute
    public void execute(OpenStudies openStudies) {
      openStudies
          .dialogs()
          .about(
              "Beachmark "
                  + Engine.version()
                  + "\n\nFatigue and fracture reliability of welded steel."
                  + "\nIts licence, and those of its libraries, are in "
                  + Installation.home()
                  + ".");
    }
  }
}

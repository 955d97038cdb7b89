package org.beachmark.cli;

import java.util.stream.Stream;
import org.beachmark.study.library.Installation;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The root command, and the mapping of failures to messages and exit statuses. */
@Command(
    name = "beachmark",
    description = "Fatigue and fracture reliability of welded steel.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Examples:",
      "  beachmark run examples/cover-plate.yaml",
      "  beachmark run study.yaml --set B=30 --out report",
      "  beachmark workbench study.yaml",
      "",
      "Exit status: 0 done, 2 bad input, 1 anything else."
    })
public final class Beachmark {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Beachmark() {}

  /** Runs a command, and returns its exit status. */
  public static int execute(Terminal terminal, String... arguments) {
    CommandLine line = new CommandLine(new Beachmark());
    Stream.of(
            new RunCommand(),
            new WorkbenchCommand(),
            new CheckCommand(),
            new BatchCommand(),
            new RainflowCommand(),
            new FitCommand(),
            new ModelsCommand(),
            new SchemaCommand(),
            new PluginsCommand(),
            new CatalogueCommand(),
            new NewPluginCommand(),
            new ValidateCommand())
        .forEach(command -> line.addSubcommand(command.on(terminal)));
    line.getCommandSpec()
        .mixinStandardHelpOptions(true)
        .version("Beachmark " + Installation.version());
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100);
    line.setParameterExceptionHandler(
        (e, given) -> {
          terminal.tell("error: " + e.getMessage());
          CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
          terminal.tell(
              "See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
          return BAD_INPUT;
        });
    int status = line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    terminal.err().flush();
    return terminal.out().checkError() ? FAILED : status;
  }
}

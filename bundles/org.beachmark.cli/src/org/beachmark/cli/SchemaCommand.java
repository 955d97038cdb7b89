package org.beachmark.cli;

import org.beachmark.report.Json;
import org.beachmark.report.StudySchema;
import picocli.CommandLine.Command;

/** Prints the schema of a study. */
@Command(
    name = "schema",
    description = "Print the JSON Schema of a study, for editors.",
    footer = {"", "Example:", "  beachmark schema > beachmark.schema.json"})
final class SchemaCommand extends Subcommand {
  @Override
  int run() {
    terminal().print(Json.text(StudySchema.of(library())));
    return 0;
  }
}

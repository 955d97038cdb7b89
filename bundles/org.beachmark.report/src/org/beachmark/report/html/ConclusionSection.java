package org.beachmark.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Summary;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;
import org.beachmark.report.CellText;
import org.beachmark.report.Standing;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.problem.Problem;

/** The finding of each analysis, all warnings, and the room for signatures. */
final class ConclusionSection implements ReportSection {
  @Override
  public String title() {
    return "Conclusion";
  }

  @Override
  public void write(ReportContent content, Html html) {
    writeFindings(content, html);
    List<String> warnings = warnings(content);
    html.element("h3", warnings.isEmpty() ? "There are no warnings." : "Warnings")
        .list("warnings", warnings);
    html.table(signatures(), "wide signatures");
  }

  private static void writeFindings(ReportContent content, Html html) {
    html.markup("<table class=\"wide\">\n<thead><tr>");
    Stream.of("Analysis", "Kind", "Verdict", "Finding")
        .forEach(heading -> html.element("th", heading));
    html.markup("</tr></thead>\n");
    for (Map.Entry<String, Result> named : content.results().entrySet()) {
      Standing standing = Standing.of(named.getValue());
      String tone = standing.tone().name().toLowerCase(Locale.ROOT);
      html.markup("<tr>")
          .element("td", named.getKey())
          .element("td", kindOf(named.getKey(), content.study()))
          .element("td class=\"verdict " + tone + "\"", standing.sign() + " " + standing.words())
          .element("td", finding(named.getValue()))
          .markup("</tr>\n");
    }
    html.markup("</table>\n");
  }

  private static String finding(Result result) {
    Summary summary = result.summary();
    return CellText.sentence(result.headline())
        + (summary.governing().isEmpty()
            ? ""
            : ". Governed by " + String.join("; ", summary.governing()))
        + (summary.basis().isEmpty() ? "" : ". With " + summary.basis());
  }

  private static String kindOf(String analysis, BoundStudy study) {
    return study.modelAt(List.of("analyses", analysis)).orElseThrow().descriptor().meta().label();
  }

  /**
   * The study's own warnings, then each warning of the results once, with the analyses that gave
   * it.
   */
  private static List<String> warnings(ReportContent content) {
    List<String> warnings = new ArrayList<>();
    for (Problem problem : content.study().problems()) {
      warnings.add(String.join(".", problem.place().path()) + ": " + problem.message());
    }
    Map<String, List<String>> analysesByWarning = new LinkedHashMap<>();
    for (Map.Entry<String, Result> named : content.results().entrySet()) {
      for (String warning : named.getValue().warnings()) {
        analysesByWarning.computeIfAbsent(warning, key -> new ArrayList<>()).add(named.getKey());
      }
    }
    analysesByWarning.forEach(
        (warning, analyses) -> warnings.add(warning + " (" + String.join(", ", analyses) + ")"));
    return warnings;
  }

  private static Table signatures() {
    return new TableBuilder<>(List.of("Prepared", "Checked"))
        .column(new Field("role", "Role"), role -> role)
        .column(new Field("name", "Name"), role -> Table.BLANK)
        .column(new Field("date", "Date"), role -> Table.BLANK)
        .column(new Field("signature", "Signature"), role -> Table.BLANK)
        .build("signatures", "");
  }
}

package org.beachmark.report.html;

/** How the report looks on a screen and on A4 paper. */
final class StyleSheet {
  static final String CSS =
      """
      @page { size: A4; margin: 18mm 16mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
      body { font: 10pt/1.4 sans-serif; color: #1f2328; max-width: 178mm; margin: 2em auto; overflow-wrap: break-word; }
      @media print { body { margin: 0; font-size: 9pt; } a { display: none; } }
      h1 { font-size: 1.8em; line-height: 1.2; margin-bottom: .2em; }
      h2 { font-size: 1.35em; border-bottom: 2px solid #0072b2; margin-top: 1.8em; }
      h3 { font-size: 1.1em; margin: 1.5em 0 .3em; }
      h2, h3, caption, .headline { break-after: avoid; }
      p { margin: .3em 0; }
      .quiet, .notes { color: #57606a; }
      .headline { font-weight: bold; }
      .verdict { font-weight: bold; min-width: 9em; }
      .good { color: #007a5a; } .bad { color: #c42b1c; } .caution { color: #9a5b00; }
      .neutral { color: #57606a; font-weight: normal; }
      table { border-collapse: collapse; margin: .7em 0; }
      table.wide { width: 100%; }
      table.inputs { width: 100%; table-layout: fixed; }
      table.inputs th:nth-child(1) { width: 19%; }
      table.inputs th:nth-child(2) { width: 29%; }
      table.inputs th:nth-child(3) { width: 11%; }
      tr, img, table.short { break-inside: avoid; }
      caption { text-align: left; font-weight: bold; padding: .2em 0; white-space: nowrap; }
      th, td { text-align: left; vertical-align: top; padding: .15em 1em .15em .3em; border-bottom: 1px solid #d8dee4; }
      th { background: #f1f4f7; }
      .number { text-align: right; }
      td.number { white-space: nowrap; }
      .warnings { border-left: 4px solid #d55e00; background: #fff6ee; padding: .4em .6em .4em 1.8em; }
      .equation { font-style: italic; margin-left: 1.5em; }
      img { width: 49.4%; vertical-align: top; }
      pre { font-size: .85em; white-space: pre-wrap; background: #f6f8fa; padding: .7em; }
      table.signatures td { height: 2.4em; width: 25%; }
      """;

  private StyleSheet() {}
}

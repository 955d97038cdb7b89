package org.beachmark.engine.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.MainQuantity;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;
import org.beachmark.api.result.Verdict;
import org.beachmark.report.CellText;

/**
 * The details of a batch: first those that could not be calculated, then those that miss their
 * target, and then the rest, each with the worst first.
 */
public final class Ranking {
  private static final String NOT_CALCULATED = "not calculated";
  private static final Field RANK = new Field("rank", "Rank");
  private static final Field NAME = new Field("name", "Detail");
  private static final Field LINE = new Field("line", "Line");
  private static final Field FINDING = new Field("headline", "Finding");
  private static final Field WARNINGS = new Field("warnings", "Warnings");
  private static final String TITLE = "Details, the worst first";

  private final Field quantity;

  /** Whether the details are ranked by years, since their cycle rates differ. */
  private final boolean byYears;

  private final List<DetailResult> details;
  private final Map<Long, Long> ranksByLine = new HashMap<>();

  /** Ranks results that are in the order of their table. The first that has a quantity sets it. */
  Ranking(List<DetailResult> results) {
    quantity =
        results.stream()
            .flatMap(result -> Stream.ofNullable(result.main()))
            .map(main -> Objects.requireNonNull(main).field())
            .findFirst()
            .orElse(new Field("beta", "β"));
    List<Double> rates =
        results.stream()
            .flatMap(result -> comparable(result).stream())
            .map(MainQuantity::cyclesPerYear)
            .distinct()
            .toList();
    byYears = rates.size() > 1 && !rates.contains(0.0);
    details =
        results.stream()
            .sorted(
                Comparator.comparing((DetailResult result) -> !result.hasError())
                    .thenComparing(result -> result.verdict() != Verdict.NOT_ACCEPTABLE)
                    .thenComparingDouble(this::safety))
            .toList();
    for (DetailResult detail : details) {
      if (comparable(detail).isPresent()) {
        ranksByLine.put(detail.line(), ranksByLine.size() + 1L);
      }
    }
  }

  /** What the details are ranked by. */
  public Field quantity() {
    return quantity;
  }

  /** The details that could not be calculated. */
  public List<DetailResult> errors() {
    return details.stream().filter(DetailResult::hasError).toList();
  }

  /** The number of details that were calculated and have that verdict. */
  public long count(Verdict verdict) {
    return details.stream()
        .filter(detail -> !detail.hasError() && detail.verdict() == verdict)
        .count();
  }

  /** The verdict on the whole structure, which cannot be positive while a detail has no result. */
  public Verdict verdict() {
    if (count(Verdict.NOT_ACCEPTABLE) > 0) {
      return Verdict.NOT_ACCEPTABLE;
    }
    return hasTargets() && errors().isEmpty() ? Verdict.ACCEPTABLE : Verdict.NONE;
  }

  /** The conclusion in one line. */
  public String headline() {
    long missing = count(Verdict.NOT_ACCEPTABLE);
    long untested = count(Verdict.NONE);
    long warned = details.stream().filter(detail -> !warnings(detail).isEmpty()).count();
    List<String> clauses =
        new ArrayList<>(List.of(details.size() + (details.size() == 1 ? " detail" : " details")));
    if (hasTargets()) {
      clauses.add(missing == 1 ? "1 misses its target" : missing + " miss their target");
    }
    if (untested > 0) {
      clauses.add(untested + " with no target");
    }
    if (!errors().isEmpty()) {
      clauses.add(errors().size() + " could not be calculated");
    }
    clauses.add(warned + " with warnings");
    return String.join(", ", clauses);
  }

  /**
   * The ranking as a result for people: the verdict on the structure, its key figures, and the
   * {@link #overview}. The caller may add what it knows of the table and of sample values.
   */
  public Result.Builder asResult() {
    Result.Builder result = new Result.Builder().headline(headline()).table(overview());
    if (verdict() != Verdict.NONE) {
      result.verdict("", verdict() == Verdict.ACCEPTABLE);
    }
    result.keyFigure(
        hasTargets()
            ? KeyFigure.of(
                "Details that miss", count(Verdict.NOT_ACCEPTABLE) + " of " + details.size())
            : KeyFigure.of("Details", Integer.toString(details.size())));
    if (!errors().isEmpty()) {
      result
          .value("notCalculated", "", "", (long) errors().size())
          .keyFigure(KeyFigure.of("Not calculated", Integer.toString(errors().size())));
    }
    if (hasTargets() && count(Verdict.NONE) > 0) {
      result.keyFigure(KeyFigure.of("With no target", Long.toString(count(Verdict.NONE))));
    }
    details.stream()
        .filter(detail -> comparable(detail).isPresent())
        .findFirst()
        .ifPresent(worst -> addWorst(worst, result));
    long warned = details.stream().filter(detail -> !warnings(detail).isEmpty()).count();
    if (warned > 0) {
      result.warn(
          warned
              + " of the details "
              + (warned == 1 ? "has" : "have")
              + " warnings, which the ranking lists");
    }
    return result;
  }

  /** Everything, for CSV and JSON. New columns go last, since spreadsheets count them. */
  public Table table() {
    TableBuilder<DetailResult> table =
        ranked(details)
            .column(FINDING, DetailResult::headline)
            .column(WARNINGS, this::warnings)
            .column(new Field("error", "Error"), DetailResult::error)
            .column(new Field("verdict", "Verdict"), detail -> detail.verdict().key())
            .column(new Field("errorCode", "Error code"), DetailResult::errorCode);
    // Scripts for release 1.1 read the life of an inspection interval under this key.
    if (details.stream().anyMatch(detail -> detail.life() != null)
        && !quantity.key().equals("life")) {
      table.column(
          new Field("life", "Life", "cycles"),
          detail -> Objects.requireNonNullElse(detail.life(), Table.BLANK));
    }
    return withYears(table).build("details", TITLE);
  }

  /** The worst of those that were calculated, for a terminal. */
  public Table worst(int most) {
    return forPeople(details.stream().filter(detail -> !detail.hasError()).limit(most).toList())
        .build("details", TITLE);
  }

  /**
   * All details for a narrow view: the verdict first, years where known, and each error in the
   * place of a finding.
   */
  public Table overview() {
    boolean inYears =
        details.stream()
                .flatMap(detail -> comparable(detail).stream())
                .allMatch(main -> main.cyclesPerYear() > 0)
            && !ranksByLine.isEmpty();
    return new TableBuilder<DetailResult>(details)
        .column(RANK, this::rank)
        .column(NAME, detail -> detail.name().isEmpty() ? "Row " + detail.line() : detail.name())
        .column(
            new Field("verdict", hasTargets() || !errors().isEmpty() ? "Verdict" : ""),
            detail -> detail.hasError() ? NOT_CALCULATED : CellText.of(detail.verdict()))
        .column(
            inYears ? new Field("years", quantity.label(), "years") : quantity,
            detail ->
                comparable(detail)
                    .<Object>map(main -> inYears ? years(main) : main.value())
                    .orElse(Table.BLANK))
        .column(
            new Field(
                "utilisation",
                details.stream().anyMatch(detail -> detail.utilisation() != null)
                    ? "Utilisation"
                    : ""),
            detail -> Objects.requireNonNullElse(detail.utilisation(), Table.BLANK))
        .column(Field.unlabelled(LINE.key()), DetailResult::line)
        .column(
            FINDING,
            detail ->
                detail.hasError() ? NOT_CALCULATED + ": " + detail.error() : detail.headline())
        .column(WARNINGS, this::warnings)
        .build("details", TITLE);
  }

  private void addWorst(DetailResult worst, Result.Builder result) {
    MainQuantity main = comparable(worst).orElseThrow();
    String label = quantity.label() + " of the worst";
    result
        .keyFigure(
            main.cyclesPerYear() > 0
                ? KeyFigure.time(label, main.value(), OptionalDouble.of(main.cyclesPerYear()))
                : KeyFigure.of(label, main.value(), quantity.unit()))
        .governedBy(worst.name().isEmpty() ? "the detail on line " + worst.line() : worst.name());
  }

  private boolean hasTargets() {
    return details.stream().anyMatch(detail -> detail.verdict() != Verdict.NONE);
  }

  private TableBuilder<DetailResult> forPeople(List<DetailResult> shown) {
    return withYears(ranked(shown))
        .column(
            new Field("verdict", hasTargets() ? "Verdict" : ""),
            detail -> CellText.of(detail.verdict()))
        .column(FINDING, DetailResult::headline);
  }

  private Object rank(DetailResult detail) {
    return ranksByLine.containsKey(detail.line()) ? ranksByLine.get(detail.line()) : Table.BLANK;
  }

  private TableBuilder<DetailResult> ranked(List<DetailResult> shown) {
    return new TableBuilder<DetailResult>(shown)
        .column(RANK, this::rank)
        .column(NAME, DetailResult::name)
        .column(LINE, DetailResult::line)
        .column(
            quantity,
            detail -> comparable(detail).<Object>map(MainQuantity::value).orElse(Table.BLANK));
  }

  private TableBuilder<DetailResult> withYears(TableBuilder<DetailResult> table) {
    return byYears
        ? table.column(
            new Field("years", quantity.label(), "years"),
            detail -> comparable(detail).<Object>map(Ranking::years).orElse(Table.BLANK))
        : table;
  }

  private static double years(MainQuantity main) {
    return main.value() / main.cyclesPerYear();
  }

  /**
   * A row may switch to another kind of assessment, whose number cannot be set against the others.
   */
  private Optional<MainQuantity> comparable(DetailResult detail) {
    MainQuantity main = detail.main();
    return main != null && main.field().key().equals(quantity.key())
        ? Optional.of(main)
        : Optional.empty();
  }

  /** Lower is worse. A detail that cannot be ranked comes first, where it is seen. */
  private double safety(DetailResult detail) {
    return comparable(detail)
        .map(main -> (main.higherIsWorse() ? -1 : 1) * (byYears ? years(main) : main.value()))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private String warnings(DetailResult detail) {
    if (detail.hasError() || comparable(detail).isPresent()) {
      return detail.warnings();
    }
    String unranked =
        "not ranked, since its main result is not the '" + quantity.key() + "' of the others";
    return detail.warnings().isEmpty() ? unranked : unranked + " | " + detail.warnings();
  }
}

package org.beachmark.data.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.data.heading.Dimension;
import org.beachmark.data.heading.Heading;
import org.beachmark.data.heading.Sense;
import org.beachmark.data.heading.Unit;

/**
 * A column of a table.
 *
 * @param index its place, from 0
 * @param heading its heading as written, with that of several rows joined; empty if it has none
 * @param names what a user may call it: each of those rows' cells, with and without its unit
 * @param meaning what the heading says
 * @param content what its first rows hold
 */
public record Column(
    int index, String heading, List<String> names, Heading meaning, Content content) {
  private static final Pattern BRACKETED = Pattern.compile("(.*?) ?(?:\\[(.*)]|\\((.*)\\))");

  /** What a column holds. */
  public enum Content {
    NUMBERS,
    TIME_STAMPS,
    TEXT,
    EMPTY
  }

  /** A column of a table that comes from no file. */
  public static Column at(int index, String heading) {
    return of(index, heading, List.of(), Content.TEXT);
  }

  static Column of(int index, String heading, List<String> cells, Content content) {
    String text = tidy(heading);
    List<String> names =
        Stream.concat(cells.stream().map(Column::tidy), Stream.of(text))
            .flatMap(name -> Stream.of(name, withoutBracket(name), withoutUnit(name)))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    return new Column(index, text, names, Heading.of(text), content);
  }

  /** The same column under another heading, such as one half of the corner of a matrix. */
  public Column headed(String text) {
    return of(index, text, List.of(), content);
  }

  Column withUnit(String unit) {
    return of(index, heading + " [" + unit + "]", names, content);
  }

  /** Its heading without a bracket at the end. */
  public String name() {
    return withoutBracket(heading);
  }

  /** What stands in a bracket at the end of its heading; empty if there is none, or a dash. */
  public String bracket() {
    String rest = heading.substring(name().length()).strip();
    return rest.length() < 2
        ? ""
        : rest.substring(1, rest.length() - 1).strip().replaceFirst("^-$", "");
  }

  /** Whether a word of its heading says one of these. */
  public boolean says(Sense... any) {
    return meaning.says(any);
  }

  @Override
  public String toString() {
    return "column " + (index + 1) + (heading.isEmpty() ? "" : " '" + heading + "'");
  }

  private static String tidy(String text) {
    String plain =
        text.replace('\u00a0', ' ')
            .replace('（', '(')
            .replace('）', ')')
            .replaceAll("\\s+", " ")
            .strip();
    return plain.substring(0, Math.min(plain.length(), 400));
  }

  private static String withoutBracket(String text) {
    Matcher matcher = BRACKETED.matcher(text);
    return matcher.matches() ? matcher.group(1) : text;
  }

  private static String withoutUnit(String text) {
    Matcher last = Pattern.compile("(.+?)(?: ?/ ?| in |, |[_ ])(\\S+)").matcher(text);
    String suffix = last.matches() ? last.group(2).replaceFirst(".*_", "") : "";
    return !suffix.isEmpty() && !Unit.of(suffix).is(Dimension.OTHER)
        ? text.substring(0, text.length() - suffix.length()).replaceFirst("( in |[ ,_/]+)$", "")
        : text;
  }
}

package org.beachmark.study.expression;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.api.InvalidInput;
import org.beachmark.study.problem.Problems;
import org.eclipse.jdt.annotation.Nullable;

/** Parses arithmetic by recursive descent. As in mathematics, -2^2 is -4 and 2^3^2 is 512. */
public final class ExpressionParser {
  /** What a variable may be called. */
  public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

  static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "abs",
          Math::abs,
          "sqrt",
          Math::sqrt,
          "exp",
          Math::exp,
          "ln",
          Math::log,
          "log10",
          Math::log10);

  /**
   * The trigonometric functions, in radians. Their names, and 'if', are not reserved, since studies
   * may have variables that are called so.
   */
  private static final Map<String, DoubleUnaryOperator> ANGLES =
      Map.of("sin", Math::sin, "cos", Math::cos, "tan", Math::tan, "atan", Math::atan);

  private static final Pattern COMPARISON = Pattern.compile("<=|>=|==|!=|<|>");
  private static final Map<String, DoubleBinaryOperator> EXTREMES =
      Map.of("min", Math::min, "max", Math::max);
  private static final int MOST_DEPTH = 100;

  private final String text;
  private final Function<String, Term> variables;
  private int at;
  private int depth;

  private ExpressionParser(String text, Function<String, Term> variables) {
    this.text = text;
    this.variables = variables;
  }

  /**
   * Parses a number, a number with a unit, or an expression.
   *
   * @param unit the unit that is wanted; null if any will do
   * @throws InvalidInput with the cause and the remedy
   */
  public static Term parse(String given, @Nullable String unit, Function<String, Term> variables) {
    String text = cleaned(given);
    if (text.isEmpty()) {
      throw new InvalidInput("", "the value is empty; give a number");
    }
    OptionalDouble quantity = Units.quantity(text, unit);
    if (quantity.isPresent()) {
      return Term.constant(quantity.getAsDouble());
    }
    ExpressionParser parser = new ExpressionParser(text, variables);
    Term term = parser.sum();
    if (parser.more()) {
      throw parser.unexpected("an operator (+ - * / ^)");
    }
    return term;
  }

  /** Whether a variable may have this name. */
  public static boolean isName(String name) {
    return NAME.matcher(name).matches()
        && !name.equals("pi")
        && !FUNCTIONS.containsKey(name)
        && !EXTREMES.containsKey(name);
  }

  /** The text without the minus sign and the spaces that word processors put in. */
  static String cleaned(String text) {
    return text.replace('\u2212', '-').replace('\u00a0', ' ').strip();
  }

  private Term sum() {
    Term term = product();
    while (true) {
      if (take('+')) {
        term = term.combine(product(), Double::sum);
      } else if (take('-')) {
        term = term.combine(product(), (a, b) -> a - b);
      } else {
        return term;
      }
    }
  }

  private Term product() {
    Term term = signed();
    while (true) {
      if (take('*')) {
        term = term.combine(signed(), (a, b) -> a * b);
      } else if (take('/')) {
        term = term.combine(signed(), (a, b) -> a / b);
      } else {
        return term;
      }
    }
  }

  private Term signed() {
    if (++depth > MOST_DEPTH) {
      throw new InvalidInput(
          "", "the expression is nested more than " + MOST_DEPTH + " deep; simplify it");
    }
    Term term;
    if (take('-')) {
      term = signed().apply(value -> -value);
    } else if (take('+')) {
      term = signed();
    } else {
      term = atom();
      if (take('^')) {
        term = term.combine(signed(), Math::pow);
      }
    }
    depth--;
    return term;
  }

  private Term atom() {
    if (take('(')) {
      return closed(sum());
    }
    String number = take(NUMBER);
    if (!number.isEmpty()) {
      return Term.constant(Double.parseDouble(number));
    }
    String name = take(NAME);
    if (name.isEmpty()) {
      throw unexpected("a number, a variable or '('");
    }
    if (!take('(')) {
      return name.equals("pi") ? Term.constant(Math.PI) : variables.apply(name);
    }
    if (FUNCTIONS.containsKey(name)) {
      return closed(sum()).apply(FUNCTIONS.get(name));
    }
    if (ANGLES.containsKey(name)) {
      return closed(sum()).apply(ANGLES.get(name));
    }
    if (name.equals("if")) {
      return closed(choice());
    }
    if (!EXTREMES.containsKey(name)) {
      throw new InvalidInput(
          "",
          "unknown function "
              + Problems.quote(name)
              + "; use min, max, abs, sqrt, exp, ln, log10, sin, cos, tan, atan or if");
    }
    Term term = sum();
    while (take(',')) {
      term = term.combine(sum(), EXTREMES.get(name));
    }
    return closed(term);
  }

  /** The inside of if(a < b, then, otherwise). Only the value that is chosen need be a number. */
  private Term choice() {
    Term left = sum();
    String comparison = take(COMPARISON);
    if (comparison.isEmpty()) {
      throw malformedChoice();
    }
    Term holds = left.combine(sum(), (a, b) -> compare(comparison, a, b));
    // The result is the sum of both branches, with zero for the one that is not chosen. If the
    // comparison is NaN, 0 * test makes the sum NaN too.
    Term then = argument().combine(holds, (value, test) -> test == 1 ? value : 0 * test);
    return then.combine(
        argument().combine(holds, (value, test) -> test == 0 ? value : 0), Double::sum);
  }

  private Term argument() {
    if (!take(',')) {
      throw malformedChoice();
    }
    return sum();
  }

  private InvalidInput malformedChoice() {
    return new InvalidInput(
        "",
        "cannot read the 'if' in "
            + Problems.quote(text)
            + "; write if(a < b, then, otherwise) with one of < <= > >= == !=, and put it in quotes within {...}");
  }

  /** One if it holds, zero if not, and NaN if a side is NaN. */
  private static double compare(String comparison, double a, double b) {
    if (Double.isNaN(a) || Double.isNaN(b)) {
      return Double.NaN;
    }
    boolean holds =
        switch (comparison) {
          case "<" -> a < b;
          case "<=" -> a <= b;
          case ">" -> a > b;
          case ">=" -> a >= b;
          case "==" -> a == b;
          default -> a != b;
        };
    return holds ? 1 : 0;
  }

  private Term closed(Term term) {
    if (!take(')')) {
      throw unexpected("')'");
    }
    return term;
  }

  private boolean more() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  private boolean take(char symbol) {
    boolean found = more() && text.charAt(at) == symbol;
    at += found ? 1 : 0;
    return found;
  }

  private String take(Pattern pattern) {
    more();
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return "";
    }
    at = matcher.end();
    return matcher.group();
  }

  private InvalidInput unexpected(String wanted) {
    String rest = text.substring(at);
    String remedy = "put " + wanted + " there";
    if (rest.startsWith(",")) {
      remedy =
          "write numbers with a decimal point and no thousands separator; only min, max and if take several values";
    } else if (at > 0 && NAME.matcher(rest).lookingAt()) {
      remedy += ", or a known unit (" + Units.NAMES + ") after a single number";
    }
    return new InvalidInput(
        "",
        "cannot read "
            + Problems.quote(text)
            + " as a number, at "
            + (rest.isEmpty() ? "its end" : Problems.quote(rest))
            + "; "
            + remedy);
  }
}

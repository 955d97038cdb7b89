package org.beachmark.study.expression;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.beachmark.api.InvalidInput;

/**
 * An arithmetic expression whose names have been resolved. Parts without a random variable are
 * already worked out.
 *
 * @param typical its value at the means
 * @param random the random variables in it
 * @param inputs all variables in it, fixed ones too
 * @param size the number of operations, which is limited
 * @param compiler given each random variable's index, makes the function of the values
 */
public record Term(
    double typical,
    Set<String> random,
    Set<String> inputs,
    int size,
    Function<Map<String, Integer>, ToDoubleFunction<double[]>> compiler) {
  private static final int MOST_OPERATIONS = 2000;

  /** A literal. */
  public static Term constant(double value) {
    return fixed(value, Set.of());
  }

  /** A value that was worked out from the named fixed variables. */
  public static Term fixed(double value, Set<String> inputs) {
    return new Term(value, Set.of(), inputs, 1, index -> x -> value);
  }

  /** A random variable. */
  public static Term variable(String name, double mean) {
    return new Term(
        mean,
        Set.of(name),
        Set.of(name),
        1,
        index -> {
          int at = index.get(name);
          return x -> x[at];
        });
  }

  /** The elements of both sets, in order. */
  public static Set<String> union(Set<String> first, Set<String> second) {
    Set<String> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return both;
  }

  Term apply(DoubleUnaryOperator operator) {
    return combine(constant(0), (value, unused) -> operator.applyAsDouble(value));
  }

  Term combine(Term other, DoubleBinaryOperator operator) {
    double value = operator.applyAsDouble(typical, other.typical);
    Set<String> allInputs = union(inputs, other.inputs);
    if (random.isEmpty() && other.random.isEmpty()) {
      return fixed(value, allInputs);
    }
    if (size + other.size > MOST_OPERATIONS) {
      throw new InvalidInput(
          "",
          "the expression has more than "
              + MOST_OPERATIONS
              + " operations, counting those of its variables; simplify it");
    }
    return new Term(
        value,
        union(random, other.random),
        allInputs,
        size + other.size + 1,
        index -> {
          ToDoubleFunction<double[]> left = compiler.apply(index);
          ToDoubleFunction<double[]> right = other.compiler.apply(index);
          return x -> operator.applyAsDouble(left.applyAsDouble(x), right.applyAsDouble(x));
        });
  }
}

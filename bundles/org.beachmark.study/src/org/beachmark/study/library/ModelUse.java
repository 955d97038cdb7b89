package org.beachmark.study.library;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.beachmark.api.Component;
import org.beachmark.api.DataFile;

/**
 * A model as one place in a study uses it.
 *
 * @param path the keys that lead to that place
 * @param descriptor the model
 * @param entries the catalogue entries it came through
 * @param settings the inputs of its entry and every key, with their values, defaults included
 * @param typical the model at the mean values
 * @param warnings what the model doubts about its values
 * @param notes what the model tells of how it takes its values
 * @param files the data files it reads
 */
public record ModelUse(
    List<String> path,
    Descriptor descriptor,
    List<Catalogue.Entry> entries,
    List<Setting> settings,
    Component typical,
    List<String> warnings,
    List<String> notes,
    List<DataFile> files) {
  /**
   * A key and its value.
   *
   * @param parameter the key
   * @param value as written, with what it comes to if that differs
   * @param isDefault whether the study leaves it out
   * @param isSample whether it is a sample value that nobody has confirmed
   * @param random the random variables in it
   */
  public record Setting(
      Parameter parameter, String value, boolean isDefault, boolean isSample, Set<String> random) {
    /** The value without the expression that it comes from. */
    public String outcome() {
      return value.replaceFirst("(?s).*( = |, at the means )", "");
    }

    /** What a single number comes to at the means, to six digits. */
    public OptionalDouble number() {
      boolean isNumber = parameter.shape() == Parameter.Shape.NUMBER && !parameter.list();
      return isNumber ? OptionalDouble.of(Double.parseDouble(outcome())) : OptionalDouble.empty();
    }
  }

  /** Whether it stands in that section of the study, such as "variables". */
  public boolean isIn(String section) {
    return path.get(0).equals(section);
  }

  /** A copy with more warnings. */
  public ModelUse withWarnings(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new ModelUse(path, descriptor, entries, settings, typical, all, notes, files);
  }
}

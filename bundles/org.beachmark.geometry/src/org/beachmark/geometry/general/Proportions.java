package org.beachmark.geometry.general;

import java.util.OptionalDouble;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Crack;

/** The length of a crack that has one size and no stated shape. */
public record Proportions(
    @Param(
            label = "Length over size",
            doc =
                "The crack's whole length over its size, for detection by length: 1 from an edge, 2 for a central crack",
            above = 0)
        OptionalDouble lengthOverSize) {
  OptionalDouble length(Crack crack) {
    return lengthOverSize.isPresent()
        ? OptionalDouble.of(lengthOverSize.getAsDouble() * crack.depth())
        : lengthOverSize;
  }
}

package org.beachmark.tests;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Studies in which features meet, with values from independent calculations. */
class CombinedTest {
  @TestFactory
  Stream<DynamicTest> everyExpectedValueHolds() throws IOException {
    return ExpectedValues.of(Studies.ROOT.resolve("tests/combined"));
  }
}

package org.beachmark.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.beachmark.api.Kind;
import org.beachmark.study.library.Kinds;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.osgi.framework.wiring.BundleWiring;

/** The rules of docs/architecture.md, on the running bundles. */
@Tag("equinox")
class ArchitectureTest {
  private static final List<String> MODEL_BUNDLES =
      List.of(
          "spectra",
          "sn",
          "geometry",
          "laws",
          "growth",
          "fracture",
          "solvers",
          "analyses",
          "catalogues");

  @Test
  void builtInModelsSeeOnlyTheApiAndData() {
    for (String name : MODEL_BUNDLES) {
      assertThat(providers(name).filter(p -> p.matches("org\\.(beachmark|eclipse)\\..*")))
          .as(name)
          .isSubsetOf("org.beachmark.api", "org.beachmark.data", "org.eclipse.osgi");
      assertThat(Platform.getBundle("org.beachmark." + name).getHeaders().get("Export-Package"))
          .as(name)
          .isNull();
    }
  }

  @Test
  void theSecondCalculationSeesTheApiAlone() {
    assertThat(providers("verify")).isSubsetOf("org.beachmark.api", "org.eclipse.osgi");
  }

  @Test
  void onlyTheWorkbenchSeesSwtAndOnlyTheApiIsPublic() {
    assertThat(providers("ui")).contains("org.eclipse.swt");
    Stream.of("api", "study", "data", "report", "engine", "cli")
        .forEach(name -> assertThat(providers(name)).as(name).noneMatch(p -> p.contains("swt")));
    for (String name : List.of("study", "data", "verify", "report", "cli")) {
      assertThat(wiring(name).getCapabilities("osgi.wiring.package"))
          .allMatch(export -> export.getDirectives().containsKey("x-friends"));
    }
    assertThat(wiring("engine").getCapabilities("osgi.wiring.package"))
        .filteredOn(export -> !export.getDirectives().containsKey("x-friends"))
        .extracting(export -> export.getAttributes().get("osgi.wiring.package"))
        .containsExactly("org.beachmark.engine");
    assertThat(wiring("ui").getCapabilities("osgi.wiring.package"))
        .filteredOn(export -> !export.getDirectives().containsKey("x-friends"))
        .extracting(export -> export.getAttributes().get("osgi.wiring.package"))
        .containsExactly("org.beachmark.ui.api");
    assertThat(wiring("api").getCapabilities("osgi.wiring.package"))
        .allMatch(export -> export.getAttributes().get("version").toString().startsWith("1."));
  }

  @Test
  void bothFrontsGoThroughTheEngine() {
    for (String front : List.of("cli", "ui")) {
      assertThat(providers(front))
          .as(front)
          .contains("org.beachmark.engine")
          .doesNotContainAnyElementsOf(
              MODEL_BUNDLES.stream().map(name -> "org.beachmark." + name).toList());
    }
    for (String below : List.of("api", "data", "study", "report", "verify")) {
      assertThat(providers(below))
          .as(below)
          .doesNotContain(
              "org.beachmark.engine",
              "org.beachmark.cli",
              "org.beachmark.ui",
              "org.eclipse.core.runtime");
    }
  }

  @Test
  void everyKindHasAnExtensionPointWithASchema() {
    for (Class<?> kind : Kinds.BUILT_IN) {
      IExtensionPoint point =
          Platform.getExtensionRegistry()
              .getExtensionPoint("org.beachmark.api", kind.getAnnotation(Kind.class).point());
      assertThat(Platform.getBundle("org.beachmark.api").getEntry(point.getSchemaReference()))
          .isNotNull();
      assertThat(Studies.LIBRARY.models(kind)).isNotEmpty();
    }
    assertThat(Studies.LIBRARY.problems()).isEmpty();
  }

  private static Stream<String> providers(String name) {
    return wiring(name).getRequiredWires(null).stream()
        .map(wire -> wire.getProvider().getSymbolicName());
  }

  private static BundleWiring wiring(String name) {
    return Platform.getBundle("org.beachmark." + name).adapt(BundleWiring.class);
  }
}

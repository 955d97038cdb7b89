package org.beachmark.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.beachmark.api.Component;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.TipCycle;
import org.beachmark.api.crack.Toughness;
import org.beachmark.api.load.SnCurve;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.record.RecordReader;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Result;
import org.beachmark.api.testing.Contracts;
import org.beachmark.data.tests.formats.LoggerFiles;
import org.beachmark.engine.catalogue.CatalogueCheck;
import org.beachmark.report.chart.ChartRenderer;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.bind.DataFiles;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Sweeps every model, catalogue entry and example that the product brings. */
class LibraryTest {

  /** What the models that need other nodes, files or names are tried with. */
  private static final String STUDY =
      """
    variables:
      a0: {type: lognormal, mean: 0.5, cov: 0.3}
      peak: {type: uniform, min: 0, max: 1}
    models:
      spectrum: {type: rayleigh, processSd: 25, ratio: 0.1, cyclesPerYear: 1e5}
      geometry: {type: surface-crack, thickness: 25, width: 400, depth: a0, aspect: 0.5}
      law: {type: paris, a: 5e-13, m: 3}
      failure: {type: fad, curve: {type: option-1}, toughness: {type: measured, kmat: 3000}, yieldStress: 355, tensileStrength: 510, peakProbability: peak}
      curve: {type: en1993-1-9, category: 71}
    assessments:
      crack: {type: crack-growth, spectrum: {use: spectrum}, geometry: {use: geometry}, law: {use: law}, failure: {use: failure}}
    analyses:
      life: {type: deterministic, of: crack}
    """;

  /** The keys that a model needs beyond its examples, where no rule can supply them. */
  private static final Map<String, String> FURTHER_KEYS =
      Map.of(
          "history", "file: gauge.csv",
          "psd", "file: ../tests/combined/05.csv",
          "fit-sn", "file: fatigue-tests.csv",
          "fit-growth", "file: ../tests/library/rates.csv",
          "flaw", "spectrum: {use: spectrum}, cycles: 1e6",
          "series-system", "cycles: [1e6]",
          "fracture-bounds", "independent: [peak], cycles: [1e6], intervals: 2",
          "sweep", "analysis: life, over: [{set: law.m, values: [2.9, 3]}]");

  @TestFactory
  Stream<DynamicTest> everyModelAndEntryWorksAsTheLibraryOffersIt() {
    List<LibraryItem> items = LibraryItem.all(Studies.LIBRARY);
    assertThat(items).hasSize(Studies.LIBRARY.models().size() + Studies.LIBRARY.entries().size());
    return items.stream().map(item -> DynamicTest.dynamicTest(item.id(), () -> check(item)));
  }

  @Test
  void aModelThatCannotBeTriedFailsTheSweep() {
    @Model(label = "Needy")
    record Needy(@Param(doc = "A key with no example") double y) implements Toughness {
      @Override
      public double of(OptionalDouble thickness) {
        return y;
      }
    }

    Descriptor needy = Descriptor.of("Needy", Needy.class, "a test");
    assertThatThrownBy(() -> check(new LibraryItem("Needy", "", needy, Optional.empty())))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("'y' is missing");
  }

  private static void check(LibraryItem item) throws IOException {
    String section = item.section().equals("variables") ? "models" : item.section();
    String text = STUDY.replace(section + ":\n", section + ":\n  tried: " + node(item) + "\n");
    BoundStudy study =
        Studies.LIBRARY.models().contains(item.descriptor())
            ? Studies.parse(text)
            : Studies.parseWith(text, item.descriptor().type());
    assertThat(Studies.errors(study))
        .as("give the model examples, or add it to FURTHER_KEYS")
        .isEmpty();
    Component model = study.modelAt(List.of(section, "tried")).orElseThrow().typical();
    assertThat(model).isInstanceOf(item.descriptor().type());
    checkContract(item.id(), model);
    List<Chart> charts = new ArrayList<>(model.preview().stream().toList());
    if (model instanceof Assessment || model instanceof Analysis) {
      Result result =
          model instanceof Analysis
              ? Studies.result(study, "tried", 2)
              : Studies.result(study.with(Map.of("life.of", "tried")), "life", 2);
      assertThat(result.headline()).isNotBlank();
      charts.addAll(result.charts());
    }
    for (Chart chart : item.entry().isEmpty() ? charts : List.<Chart>of()) {
      assertThat(new ChartRenderer(chart).svg(400, 300)).contains("<path");
    }
  }

  /** The node that the workbench would add, with the keys that it leaves to the user. */
  private static String node(LibraryItem item) {
    List<String> keys = new ArrayList<>(List.of(item.yaml().replaceAll("^\\{|}$", "")));
    for (Parameter parameter :
        item.entry().isEmpty() ? item.descriptor().parameters() : List.<Parameter>of()) {
      if (parameter.shape() == Parameter.Shape.SUBJECT && parameter.required()) {
        keys.add(parameter.key() + ": crack");
      } else if (parameter.shape() == Parameter.Shape.MODEL
          && parameter.required()
          && parameter.meta().example().isEmpty()) {
        keys.add(parameter.key() + ": {use: " + parameter.key() + "}");
      }
    }
    Optional.ofNullable(FURTHER_KEYS.get(item.id())).ifPresent(keys::add);
    return "{" + String.join(", ", keys) + "}";
  }

  private static void checkContract(String id, Component model) {
    Contracts.checkDeclaration(model);
    if (model instanceof GrowthLaw law) {
      Contracts.checkLaw(law);
    } else if (model instanceof Spectrum spectrum) {
      Contracts.checkSpectrum(spectrum);
    } else if (model instanceof SnCurve curve) {
      Contracts.checkCurve(curve);
    } else if (model instanceof Geometry geometry) {
      Contracts.checkGeometry(geometry);
    } else if (model instanceof RecordReader reader) {
      Contracts.checkReader(
          reader, "record", LoggerFiles.of(id, 1.5, -20.25, 300, 4, -55.5, 67.75));
    }
  }

  @Test
  void contractsCatchABrokenModel() {
    @Model(label = "Broken")
    record Broken() implements GrowthLaw {
      @Override
      public double rate(TipCycle cycle) {
        return Math.sqrt(cycle.deltaK() - 63);
      }
    }
    assertThatThrownBy(() -> Contracts.checkLaw(new Broken()))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("NaN");
  }

  @TestFactory
  Stream<DynamicTest> everyExampleTemplateAndCatalogueIsClean() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder :
        List.of(
            "examples",
            "bundles/org.beachmark.ui/templates",
            "bundles/org.beachmark.catalogues/catalogues")) {
      try (Stream<Path> all = Files.list(Studies.ROOT.resolve(folder))) {
        files.addAll(all.filter(file -> file.toString().endsWith(".yaml")).toList());
      }
    }
    return files.stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file.getFileName().toString(),
                    () -> {
                      String text = Files.readString(file);
                      Library others =
                          new Library(
                              Studies.LIBRARY.models(),
                              Studies.LIBRARY.catalogues().stream()
                                  .filter(c -> !file.endsWith(c.id() + ".yaml"))
                                  .toList(),
                              List.of());
                      assertThat(
                              CatalogueCheck.isCatalogue(text)
                                  ? CatalogueCheck.of(file, text, others)
                                  : BoundStudy.parse(
                                          file.toString(),
                                          text,
                                          folderOf(file),
                                          Studies.LIBRARY,
                                          new DataFiles())
                                      .problems())
                          .isEmpty();
                    }));
  }

  /** The workbench opens its templates among the examples, where their sample data lie. */
  private static Path folderOf(Path study) {
    return study.getParent().endsWith("templates")
        ? Studies.ROOT.resolve("examples")
        : study.getParent();
  }
}

package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.beachmark.api.Model;
import org.beachmark.api.crack.Toughness;
import org.beachmark.study.library.Library;
import org.beachmark.tests.Studies;
import org.beachmark.ui.library.ItemGroup;
import org.beachmark.ui.library.ItemSketches;
import org.beachmark.ui.library.ItemText;
import org.beachmark.ui.library.LibrarySearch;
import org.beachmark.ui.library.TileLayout;
import org.beachmark.ui.library.TileLayout.Tile;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.junit.jupiter.api.Test;

/** Finding, reading about and choosing the items of the library. */
class LibrarySearchTest {
  private static final List<LibraryItem> ITEMS = LibraryItem.all(Studies.LIBRARY);
  private static final LibrarySearch SEARCH = new LibrarySearch(ITEMS, Studies.LIBRARY);

  @Test
  void anEngineersWordFindsWhatItMeans() {
    assertThat(ids("eurocode"))
        .contains("en1993-1-9", "en1993/cover-plate", "traffic")
        .doesNotContain("bs7608", "iiw/FAT71");
    assertThat(ids("rainflow")).contains("history", "histogram");
    assertThat(ids("dnv"))
        .contains("dnv-c203/D", "dnv-c210/ultrasonic")
        .doesNotContain("iiw/FAT71");
    assertThat(ids("miner")).contains("sn-damage", "jcss/Dcr");
    assertThat(ids("ndt")).contains("log-logistic", "dnv-c210/eddy-current-good");
    assertThat(ids("pod")).contains("pod-table", "log-logistic", "dnv-c210/visual-easy");
    assertThat(ids("bs 7910"))
        .contains("bs7910/air-design", "fad", "bilinear")
        .doesNotContain("bs7608/D");
    assertThat(ids("misalignment factor")).as("the label of a key").contains("surface-crack");
  }

  @Test
  void theBestMatchComesFirst() {
    Map<String, String> best =
        Map.ofEntries(
            Map.entry("eurocode", "en1993-1-9"),
            Map.entry("compare", "sweep"),
            Map.entry("fad", "fad"),
            Map.entry("stiffener", "en1993/transverse-attachment"),
            Map.entry("fat 71", "iiw/FAT71"),
            Map.entry("dnv d", "dnv-c203/D"),
            Map.entry("dnv f1", "dnv-c203/F1"),
            Map.entry("paris", "paris"),
            Map.entry("butt weld", "en1993/transverse-butt-weld"),
            Map.entry("crack at a surface", "surface-crack"),
            Map.entry("embed", "embedded-flaw"));
    best.forEach((words, id) -> assertThat(ids(words)).as(words).first().isEqualTo(id));
  }

  @Test
  void everyItemIsFoundFirstByItsNameAndByItsId() {
    for (LibraryItem item : ITEMS) {
      assertThat(SEARCH.find(item.label()).get(0).label()).isEqualToIgnoringCase(item.label());
      assertThat(ids(item.id())).first().isEqualTo(item.id());
    }
  }

  @Test
  void pluralsHyphensSpacesCapitalsAndAccentsDoNotMatter() {
    Map.of(
            "stiffeners", "stiffener",
            "geometries", "geometry",
            "analyses", "analysis",
            "spectra", "spectrum",
            "BS7910", "bs 7910",
            "montecarlo", "Monte-Carlo",
            "rain flow", "rainflow",
            "sn curves", "S-N curve",
            "wohler", "Wöhler",
            "Miner's", "miner")
        .forEach(
            (one, other) ->
                assertThat(ids(one))
                    .as(one)
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(ids(other)));
  }

  @Test
  void everyWordMustBeFound() {
    assertThat(SEARCH.find(" ")).isEqualTo(ITEMS);
    assertThat(ids("eurocode porridge")).isEmpty();
    assertThat(ids("(*[")).isEmpty();
  }

  @Test
  void aPluginIsFoundByItsKeywords() {
    @Model(label = "Own", keywords = "crack arrest")
    record Own() implements Toughness {
      @Override
      public double of(OptionalDouble thickness) {
        return 1;
      }
    }

    Library library = Studies.libraryWith(Own.class);
    assertThat(new LibrarySearch(LibraryItem.all(library), library).find("crack-arrests"))
        .extracting(LibraryItem::id)
        .containsExactly("Own");
  }

  @Test
  void anEntryIsDescribedInPlainLines() {
    assertThat(lines(item("en1993/transverse-attachment")))
        .contains("Toe to toe L in mm", "L ≤ 50 mm: ΔσC = 80 MPa", "L ≤ 80 mm: ΔσC = 71 MPa");
    assertThat(lines(item("leonetti/cruciform")))
        .contains("Plate thickness B = 10 mm", "Weld = Weld toe, 3D, L = 22 mm");
    for (LibraryItem item : ITEMS.stream().filter(each -> each.entry().isPresent()).toList()) {
      assertThat(lines(item))
          .as(item.id())
          .noneMatch(line -> line.matches(".*([{}]|type:|\\b[a-z]{3,}[A-Z]).*"));
    }
  }

  @Test
  void theGalleryHoldsDetailsAndThenGeometriesUnderTheirTitles() {
    List<LibraryItem> gallery = ItemSketches.gallery(ITEMS, Studies.LIBRARY);
    assertThat(ItemGroup.of(gallery, Studies.LIBRARY))
        .extracting(ItemGroup::title)
        .containsSubsequence("EN 1993-1-9 details", "Geometry");
    assertThat(gallery)
        .extracting(LibraryItem::id)
        .contains("surface-crack", "y-table")
        .doesNotContain("toe-2d", "en1993-1-9");
  }

  @Test
  void tilesNeverOverlapAndTheArrowKeysReachThemAll() {
    List<ItemGroup> groups = ItemGroup.of(SEARCH.find("weld"), Studies.LIBRARY);
    for (int width : new int[] {150, 430, 670, 1200}) {
      TileLayout layout = TileLayout.of(groups, item -> item.id().length() % 3 > 0, width, 16);
      List<Tile> tiles = layout.tiles();
      for (Tile tile : tiles) {
        assertThat(tile.x() + tile.width()).isLessThan(width);
        assertThat(tile.y() + tile.height()).isLessThan(layout.height());
        assertThat(tiles).filteredOn(other -> overlap(tile, other)).containsExactly(tile);
      }
      List<Integer> lines = tiles.stream().map(Tile::y).distinct().toList();
      Tile at = tiles.get(0);
      for (int line : lines) {
        assertThat(at.y()).isEqualTo(line);
        at = layout.below(at, 1);
      }
      assertThat(layout.along(at, tiles.size())).isEqualTo(tiles.get(tiles.size() - 1));
      assertThat(layout.below(at, -layout.height()).y()).isEqualTo(lines.get(0));
    }
  }

  private static boolean overlap(Tile one, Tile other) {
    return one.x() < other.x() + other.width()
        && other.x() < one.x() + one.width()
        && one.y() < other.y() + other.height()
        && other.y() < one.y() + one.height();
  }

  private static List<String> lines(LibraryItem item) {
    return ItemText.of(item, Studies.LIBRARY).parts().stream()
        .flatMap(part -> part.lines().stream())
        .toList();
  }

  private static LibraryItem item(String id) {
    return ITEMS.stream().filter(item -> item.id().equals(id)).findFirst().orElseThrow();
  }

  private static List<String> ids(String words) {
    return SEARCH.find(words).stream().map(LibraryItem::id).toList();
  }
}

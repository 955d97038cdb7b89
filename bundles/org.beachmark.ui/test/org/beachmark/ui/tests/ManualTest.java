package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beachmark.tests.Studies;
import org.beachmark.ui.help.Block;
import org.beachmark.ui.help.Manual;
import org.beachmark.ui.help.Markdown;
import org.beachmark.ui.help.Typesetter;
import org.beachmark.ui.text.Face;
import org.beachmark.ui.text.Measure;
import org.beachmark.ui.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  private static final Measure MEASURE = new FixedWidths();
  private static final Manual MANUAL = new Manual(Studies.ROOT);

  @Test
  void readsHeadingsListsTablesLinksAndPictures() {
    List<Block> blocks =
        Markdown.read(
            """
            # The `run` command
            ## The run command
            3. See **[this](a.md#b)**
               - inner

            | Key | Means |
            |---|---|
            | `a\\|b` |

            ![A plate](plate.png)
            """);
    assertThat(blocks)
        .extracting(Block::text)
        .containsExactly(
            "The run command", "The run command", "See this", "inner", "Key Means a|b ", "A plate");
    assertThat(((Block.Heading) blocks.get(1)).anchor()).isEqualTo("the-run-command-1");
    assertThat(blocks.get(2))
        .isEqualTo(
            new Block.Paragraph(
                List.of(new Span("See ", Face.PLAIN), new Span("this", Face.BOLD, "a.md#b")),
                1,
                "3."));
    assertThat(((Block.Paragraph) blocks.get(3)).depth()).isEqualTo(2);
    assertThat(blocks.get(5)).isEqualTo(new Block.Picture("plate.png", "A plate"));
  }

  @Test
  void everyChapterIsSetWithinItsWidthAndLosesNoLetter() {
    assertThat(MANUAL.chapters())
        .hasSize(
            Studies.ROOT
                .resolve("docs")
                .toFile()
                .list((folder, name) -> name.endsWith(".md"))
                .length);
    for (Manual.Chapter chapter : MANUAL.chapters()) {
      for (int width : List.of(420, 780)) {
        StringBuilder set = new StringBuilder();
        for (Typesetter.Line line : Typesetter.set(chapter.blocks(), MEASURE, width)) {
          Block block = chapter.blocks().get(line.block());
          for (int i = 0; i < line.cells().size(); i++) {
            int limit = i + 1 < line.stops().size() ? line.stops().get(i + 1) : width;
            int end = line.stops().get(i) + MEASURE.width(line.cells().get(i));
            assertThat(block instanceof Block.Listing || end <= limit).as("%s", line).isTrue();
            boolean isMarker = block instanceof Block.Paragraph item && item.depth() > 0 && i == 0;
            set.append(isMarker ? "" : Span.textOf(line.cells().get(i)));
          }
        }
        String written = chapter.blocks().stream().map(Block::text).collect(Collectors.joining());
        assertThat(letters(set.toString())).as(chapter.title()).isEqualTo(letters(written));
      }
    }
  }

  @Test
  void everyLinkAndPictureOfTheManualLeadsWhereItSays() {
    int anchors = 0;
    for (Manual.Chapter chapter : MANUAL.chapters()) {
      for (Block block : chapter.blocks()) {
        if (block instanceof Block.Picture picture) {
          assertThat(MANUAL.fileOf(chapter, picture.link())).as(picture.link()).isPresent();
        }
      }
      for (String link : linksOf(chapter)) {
        Optional<Manual.Spot> target = MANUAL.follow(chapter, link);
        assertThat(target).as("%s in %s", link, chapter.file()).isPresent();
        if (link.contains("#")) {
          Block block = target.get().chapter().blocks().get(target.get().block());
          assertThat(link).as(chapter.title()).endsWith("#" + ((Block.Heading) block).anchor());
          anchors++;
        }
      }
    }
    assertThat(anchors).isPositive();
  }

  @Test
  void chaptersFollowTheReadmeAndLinksStayInTheInstallation(@TempDir Path folder)
      throws IOException {
    Path docs = Files.createDirectories(folder.resolve("home/docs"));
    Files.writeString(folder.resolve("outside.md"), "# Outside");
    Files.writeString(docs.resolveSibling("README.md"), "[B](docs/b.md) [A](docs/a.md)");
    Files.writeString(docs.resolve("a.md"), "# A\nWelds crack.\n## Cracks in welds\nText");
    Files.writeString(docs.resolve("b.md"), "# B\nWelds\n## Other\nCracks");
    Files.writeString(docs.resolve("0.md"), "# Unlisted");
    Manual manual = new Manual(folder.resolve("home"));
    assertThat(manual.chapters())
        .extracting(Manual.Chapter::title)
        .containsExactly("B", "A", "Unlisted");
    assertThat(manual.search(List.of("weld", "CRACK")))
        .extracting(Manual.Spot::text)
        .containsExactly("Cracks in welds", "A");
    assertThat(manual.follow(manual.chapters().get(0), "../../outside.md")).isEmpty();
    assertThat(manual.follow(manual.chapters().get(0), "gone.md")).isEmpty();
    assertThat(new Manual(folder).chapters()).isEmpty();
  }

  /** The links to text files, which leaves out the web and folders. */
  private static List<String> linksOf(Manual.Chapter chapter) {
    return Typesetter.set(chapter.blocks(), MEASURE, 5000).stream()
        .flatMap(line -> line.cells().stream().flatMap(List::stream))
        .map(Span::link)
        .filter(link -> link.matches("[^:]*(\\.md|#.*)"))
        .distinct()
        .toList();
  }

  private static int[] letters(String text) {
    return text.chars().filter(letter -> !Character.isWhitespace(letter)).sorted().toArray();
  }
}

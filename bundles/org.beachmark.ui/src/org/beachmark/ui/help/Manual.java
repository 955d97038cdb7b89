package org.beachmark.ui.help;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The chapters in the product's folder docs, with their links and a search. */
public final class Manual {
  private final Path home;
  private final List<Chapter> chapters;

  /** A file of the manual, or another one that it links to. */
  public record Chapter(Path file, List<Block> blocks) {
    /** Its first heading, or else its file's name. */
    public String title() {
      return blocks.stream()
          .filter(Block.Heading.class::isInstance)
          .findFirst()
          .map(Block::text)
          .orElse(file.getFileName().toString());
    }
  }

  /** A block of a chapter, by its index. */
  public record Spot(Chapter chapter, int block) {
    /** The block's text, which for a heading names the spot. */
    public String text() {
      return chapter.blocks.get(block).text();
    }
  }

  /** Reads the manual of an installation. It has no chapters if the folder is missing. */
  public Manual(Path home) {
    this.home = home;
    File[] files = home.resolve("docs").toFile().listFiles((folder, name) -> name.endsWith(".md"));
    String contents = textOf(home.resolve("README.md")).orElse("");
    // The README ends with a table of the chapters, in the order in which to read them.
    Comparator<File> asListed =
        Comparator.comparingInt(
            file -> contents.lastIndexOf("(docs/" + file.getName() + ")") & Integer.MAX_VALUE);
    chapters =
        Arrays.stream(Objects.requireNonNullElse(files, new File[0]))
            .sorted(asListed.thenComparing(File::getName))
            .flatMap(file -> read(file.toPath()).stream())
            .toList();
  }

  /** Its chapters, in order. */
  public List<Chapter> chapters() {
    return chapters;
  }

  /** Where a link leads; empty if that is on the web, or not part of the installation. */
  public Optional<Spot> follow(Chapter from, String link) {
    String[] parts = link.split("#", 2);
    Optional<Chapter> chapter =
        parts[0].isEmpty() ? Optional.of(from) : fileOf(from, parts[0]).flatMap(this::chapterIn);
    return chapter.map(found -> new Spot(found, parts.length < 2 ? 0 : indexOf(found, parts[1])));
  }

  /** The file of the installation that a link or a picture names. */
  public Optional<Path> fileOf(Chapter from, String link) {
    return Optional.of(link)
        .filter(name -> name.matches("[\\p{L}\\p{N}_./ -]+"))
        .map(name -> from.file.resolveSibling(name).normalize())
        .filter(file -> file.startsWith(home.normalize()) && Files.isRegularFile(file));
  }

  /** The headings of the sections that mention every word, first those that have them all. */
  public List<Spot> search(List<String> words) {
    List<Spot> found = new ArrayList<>();
    for (Chapter chapter : chapters) {
      StringBuilder section = new StringBuilder();
      int start = found.size();
      for (int i = chapter.blocks.size() - 1; i >= 0; i--) {
        section.append(chapter.blocks.get(i).text()).append(' ');
        if (chapter.blocks.get(i) instanceof Block.Heading) {
          if (mentions(section.toString(), words)) {
            found.add(start, new Spot(chapter, i));
          }
          section.setLength(0);
        }
      }
    }
    found.sort(Comparator.comparing(spot -> !mentions(spot.text(), words)));
    return found;
  }

  private static boolean mentions(String text, List<String> words) {
    String lower = text.toLowerCase(Locale.ROOT);
    return words.stream().allMatch(word -> lower.contains(word.toLowerCase(Locale.ROOT)));
  }

  private Optional<Chapter> chapterIn(Path file) {
    return chapters.stream()
        .filter(known -> known.file.normalize().equals(file))
        .findFirst()
        .or(() -> read(file));
  }

  /** An anchor that no heading has leads to the top. */
  private static int indexOf(Chapter chapter, String anchor) {
    return IntStream.range(0, chapter.blocks.size())
        .filter(
            i ->
                chapter.blocks.get(i) instanceof Block.Heading heading
                    && heading.anchor().equals(anchor))
        .findFirst()
        .orElse(0);
  }

  /** A file that is not Markdown, such as an example or a licence, is shown as it is written. */
  private static Optional<Chapter> read(Path file) {
    boolean isMarkdown = file.toString().endsWith(".md");
    return textOf(file)
        .map(text -> isMarkdown ? Markdown.read(text) : List.<Block>of(new Block.Listing(text, 0)))
        .map(blocks -> new Chapter(file, blocks));
  }

  private static Optional<String> textOf(Path file) {
    try {
      return Optional.of(Files.readString(file));
    } catch (IOException missingOrNoText) {
      return Optional.empty();
    }
  }
}

package org.beachmark.report.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.report.Checksums;

/**
 * The report that a folder holds already.
 *
 * @param title that of its study; empty if it cannot be told
 * @param written when it was written
 * @param checksum that of its main file, which tells it from any other
 */
public record EarlierReport(String title, LocalDate written, String checksum) {
  private static final int HEAD_BYTES = 4096;
  private static final Pattern TITLE = Pattern.compile("<title>[^<]*|\"title\": \".*(?=\")");

  /** Looks into a folder, which need not exist. */
  public static Optional<EarlierReport> in(Path folder) throws IOException {
    Optional<Path> main =
        Stream.of("report.html", "results.json")
            .map(folder::resolve)
            .filter(Files::isRegularFile)
            .findFirst();
    if (main.isEmpty()) {
      return Optional.empty();
    }
    Instant time = Files.getLastModifiedTime(main.get()).toInstant();
    return Optional.of(
        new EarlierReport(
            titleIn(main.get()),
            LocalDate.ofInstant(time, ZoneId.systemDefault()),
            Checksums.of(main.get())));
  }

  /** Both files have the title near their start, in every release. */
  private static String titleIn(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Matcher title = TITLE.matcher(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8));
      if (!title.find()) {
        return "";
      }
      return title
          .group()
          .replaceAll("^<title>|^\"title\": \"", "")
          .replace("&lt;", "<")
          .replace("&gt;", ">")
          .replace("&quot;", "\"")
          .replace("&#39;", "'")
          .replace("&amp;", "&");
    }
  }
}

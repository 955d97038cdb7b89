package org.beachmark.study.yaml;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.beachmark.study.yaml.Written.Form;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Finds where each value of a text is written. {@link YamlReader} must have accepted the text. */
final class WrittenReader {
  private final YamlSource source;
  private final Lines lines;
  private final Iterator<Event> events;

  private WrittenReader(String text) {
    source = new YamlSource(text);
    lines = new Lines(text);
    events = source.events();
  }

  static Written read(String text) {
    WrittenReader reader = new WrittenReader(text);
    Event first = reader.events.next();
    while (!(first instanceof NodeEvent)) {
      first = reader.events.next();
    }
    return reader.value(first, 0);
  }

  /** Reads a value. One that is left out gets the given offset, which its event does not tell. */
  private Written value(Event event, int ifLeftOut) {
    int start = source.offset(event.getStartMark());
    int end = source.offset(event.getEndMark());
    if (event instanceof AliasEvent alias) {
      return new Written(
          Form.ALIAS, alias.getAlias().getValue(), "", List.of(), start, start, start, end);
    }
    if (event instanceof ScalarEvent scalar) {
      return start == end ? scalar(scalar, ifLeftOut, ifLeftOut) : scalar(scalar, start, end);
    }
    return collection((CollectionStartEvent) event, start);
  }

  private Written scalar(ScalarEvent event, int start, int end) {
    int afterProperties = afterProperties(event, event.getTag().isPresent(), start);
    int body = Math.min(end, lines.nextToken(afterProperties));
    boolean block =
        event.getScalarStyle() == ScalarStyle.LITERAL
            || event.getScalarStyle() == ScalarStyle.FOLDED;
    return new Written(
        block ? Form.BLOCK_SCALAR : Form.SCALAR,
        YamlText.tagged(
            event.isPlain() && YamlText.isNull(event.getValue())
                ? Written.NOTHING
                : YamlText.scalar(event.getValue()),
            YamlText.isSample(event.getTag())),
        anchor(event),
        List.of(),
        start,
        afterProperties,
        body,
        block ? endOfBlockScalar(body, end) : end);
  }

  /** The parser runs on over the empty lines that follow, which are content only after a '+'. */
  private int endOfBlockScalar(int header, int parsed) {
    boolean keepsEmptyLines = lines.isAt(lines.skip(header + 1, "123456789"), "+");
    if (keepsEmptyLines && lines.isAt(parsed - 1, "\r\n")) {
      return lines.previousEnd(parsed);
    }
    return lines.skipBack(parsed, "\r\n");
  }

  private Written collection(CollectionStartEvent event, int start) {
    int afterProperties = afterProperties(event, event.getTag().isPresent(), start);
    int body = lines.nextToken(afterProperties);
    boolean mapping = event instanceof MappingStartEvent;
    Form form = mapping ? Form.BLOCK_MAPPING : Form.BLOCK_LIST;
    if (event.isFlow()) {
      form = mapping ? lines.isAt(body, "{") ? Form.FLOW_MAPPING : Form.PAIR : Form.FLOW_LIST;
    }
    boolean bracketed = event.isFlow() && form != Form.PAIR;
    List<Written.Entry> entries = new ArrayList<>();
    int end = bracketed ? body + 1 : body;
    Event next = events.next();
    for (; !(next instanceof CollectionEndEvent); next = events.next()) {
      int at = lines.nextToken(end);
      at = bracketed && !entries.isEmpty() ? lines.nextToken(at + 1) : at;
      Written.Entry entry = mapping ? keyed((ScalarEvent) next, at) : item(next, at, bracketed);
      entries.add(entry);
      end = entry.value().end();
    }
    end = bracketed ? source.offset(next.getEndMark()) : end;
    return new Written(form, "", anchor(event), entries, start, afterProperties, body, end);
  }

  private Written.Entry keyed(ScalarEvent event, int start) {
    Written key = value(event, start);
    int colon = lines.nextToken(key.end());
    int afterIndicator = lines.isAt(colon, ":") ? colon + 1 : key.end();
    return new Written.Entry(
        YamlReader.isMergeKey(event) ? "<<: " : Written.key(event.getValue()),
        start,
        key.body(),
        key.end(),
        afterIndicator,
        value(events.next(), afterIndicator));
  }

  private Written.Entry item(Event event, int start, boolean bracketed) {
    int afterIndicator = bracketed ? start : start + 1;
    return new Written.Entry("", start, start, start, afterIndicator, value(event, afterIndicator));
  }

  private int afterProperties(NodeEvent event, boolean tagged, int start) {
    int end = start;
    for (int left = (tagged ? 1 : 0) + (event.getAnchor().isPresent() ? 1 : 0); left > 0; left--) {
      int property = lines.nextToken(end);
      end =
          lines.isAt(property, "&")
              ? property + 1 + anchor(event).length()
              : lines.find(property, " \t\r\n");
    }
    return end;
  }

  private static String anchor(NodeEvent event) {
    return event.getAnchor().map(Anchor::getValue).orElse("");
  }
}

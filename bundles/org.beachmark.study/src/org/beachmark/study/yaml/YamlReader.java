package org.beachmark.study.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.data.text.Encodings;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.problem.Problems;
import org.eclipse.jdt.annotation.Nullable;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads YAML into {@link Node}s. It works on the parser's events, because the library's own tree
 * builder recurses without a limit and does not count the values that aliases expand to.
 */
public final class YamlReader {
  /** The largest file, in bytes. */
  public static final int MOST_BYTES = 2 << 20;

  private static final int MOST_DEPTH = 40;
  private static final int MOST_VALUES = 100_000;

  private final String file;
  private final YamlSource source;
  private final Problems problems;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();

  private int values;

  private record Anchored(Node node, int valueCount) {}

  private YamlReader(String file, YamlSource source, Problems problems) {
    this.file = file;
    this.source = source;
    this.problems = problems;
    events = source.events();
  }

  /** The text of a file in any common encoding, or null after reporting why not. */
  public static @Nullable String textOf(Path path, String name, Problems problems) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length <= MOST_BYTES) {
        return Encodings.decode(bytes);
      }
      problems.error(
          ProblemCode.TOO_LARGE,
          Place.of(name),
          "the file is larger than 2 MB; move long tables into data files");
    } catch (NoSuchFileException e) {
      problems.error(
          ProblemCode.UNREADABLE_FILE, Place.of(name), "there is no such file; check the path");
    } catch (IOException e) {
      problems.error(
          ProblemCode.UNREADABLE_FILE,
          Place.of(name),
          "cannot be read (" + e.getMessage() + "); name a file that you may read");
    }
    return null;
  }

  /** The tree of a text, or null after reporting why it has none. */
  public static @Nullable Node parse(String file, String text, Problems problems) {
    try {
      if (text.length() > MOST_BYTES) {
        throw new RefusedYaml(0, "the text is longer than 2 MB; move long tables into data files");
      }
      return new YamlReader(file, new YamlSource(text), problems).document();
    } catch (MarkedYamlEngineException e) {
      int line = YamlSource.line(e.getProblemMark());
      int at = new YamlSource(text).offset(e.getProblemMark());
      problems.error(
          ProblemCode.INVALID_YAML,
          new Place(file, line, List.of(), at, at),
          "not valid YAML (" + e.getProblem() + "); " + remedy(text, at));
    } catch (YamlEngineException e) {
      problems.error(
          ProblemCode.INVALID_YAML,
          Place.of(file),
          "not a YAML text (" + e.getMessage() + "); save it as plain text");
    } catch (RefusedYaml e) {
      problems.error(
          ProblemCode.INVALID_YAML, new Place(file, e.line(), List.of(), 0, 0), e.getMessage());
    }
    return null;
  }

  /** Whether a key is '<<', which takes over the keys of other mappings. */
  static boolean isMergeKey(ScalarEvent key) {
    return key.isPlain() && key.getValue().equals("<<");
  }

  private static String remedy(String text, int at) {
    if (Tabs.indent(new Lines(text), at)) {
      return Tabs.REMEDY;
    }
    return text.contains("\u00a0")
        ? "the file has no-break spaces; replace them with plain ones"
        : "check the indentation, brackets and quotes here and on the line above";
  }

  private Node document() {
    events.next();
    if (!(events.next() instanceof DocumentStartEvent)) {
      return new Node.Scalar("", false, Place.of(file), Node.Scope.STUDY);
    }
    Node root = node(events.next(), List.of());
    events.next();
    Event next = events.next();
    if (next instanceof DocumentStartEvent) {
      throw refusal(next, "a second document starts here; keep one in each file");
    }
    return root;
  }

  private Node node(Event event, List<String> path) {
    if (path.size() > MOST_DEPTH) {
      throw refusal(
          event,
          "values are nested more than " + MOST_DEPTH + " deep; name the parts under models");
    }
    int before = values;
    Node node;
    if (event instanceof AliasEvent alias) {
      String name = alias.getAlias().getValue();
      if (!anchors.containsKey(name)) {
        throw refusal(
            event,
            "the alias *"
                + name
                + " has no anchor before it; define it first, or put quotes around text that starts with *");
      }
      count(event, anchors.get(name).valueCount);
      return anchors.get(name).node;
    } else if (event instanceof ScalarEvent scalar) {
      node =
          new Node.Scalar(
              scalar.getValue(),
              !scalar.isPlain(),
              place(event, offset(event.getEndMark()), path),
              Node.Scope.STUDY,
              YamlText.isSample(scalar.getTag()));
    } else if (YamlText.isSample(((CollectionStartEvent) event).getTag())) {
      throw refusal(
          event, "'!sample' marks a single value; put it before each value inside the brackets");
    } else if (event instanceof MappingStartEvent start) {
      node = mapping(start, path);
    } else {
      node = sequence((SequenceStartEvent) event, path);
    }
    count(event, 1);
    int valueCount = values - before;
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, valueCount)));
    return node;
  }

  private Node mapping(MappingStartEvent start, List<String> path) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    Map<String, Node.Entry> merged = null;
    int end = 0;
    Event event = events.next();
    for (; !(event instanceof MappingEndEvent); event = events.next()) {
      if (!(event instanceof ScalarEvent key)) {
        throw refusal(event, "a key must be a plain name; check the brackets and colons");
      }
      List<String> below = Place.append(path, key.getValue());
      Place at = place(key, offset(key.getEndMark()), below);
      Event first = events.next();
      Node value = node(first, isMergeKey(key) ? path : below);
      end = Math.max(value.place().end(), offset(first.getEndMark()));
      if (isMergeKey(key)) {
        if (merged != null) {
          throw refusal(key, "the merge key '<<' stands twice; write one, as in '<<: [*a, *b]'");
        }
        merged = keysToMerge(value, key);
        continue;
      }
      if (entries.containsKey(key.getValue())) {
        problems.error(
            ProblemCode.DUPLICATE,
            at,
            "the key is also on line "
                + entries.get(key.getValue()).key().line()
                + "; keep one of the two");
      }
      entries.put(key.getValue(), new Node.Entry(at, value));
    }
    if (merged != null) {
      merged.putAll(entries);
    }
    return new Node.Mapping(
        merged == null ? entries : merged,
        start.isFlow(),
        place(start, start.isFlow() ? offset(event.getEndMark()) : end, path));
  }

  /** The keys of a mapping, or of a list of mappings in which the earlier ones win. */
  private static Map<String, Node.Entry> keysToMerge(Node value, Event key) {
    Map<String, Node.Entry> keys = new LinkedHashMap<>();
    for (Node part : value instanceof Node.Sequence list ? list.items() : List.of(value)) {
      if (!(part instanceof Node.Mapping mapping)) {
        throw refusal(
            key,
            "the merge key '<<' takes the keys of a mapping, and "
                + Problems.quote(part.toYaml())
                + " is none; write '<<: *name', with '&name' before that mapping");
      }
      mapping.entries().forEach(keys::putIfAbsent);
    }
    return keys;
  }

  private Node sequence(SequenceStartEvent start, List<String> path) {
    List<Node> items = new ArrayList<>();
    int end = 0;
    Event event = events.next();
    for (; !(event instanceof SequenceEndEvent); event = events.next()) {
      Node item = node(event, Place.append(path, String.valueOf(items.size())));
      end = Math.max(item.place().end(), offset(event.getEndMark()));
      items.add(item);
    }
    return new Node.Sequence(
        items,
        start.isFlow(),
        place(start, start.isFlow() ? offset(event.getEndMark()) : end, path));
  }

  private void count(Event event, int more) {
    values += more;
    if (values > MOST_VALUES) {
      throw refusal(
          event,
          "there are more than "
              + MOST_VALUES
              + " values, counting what aliases repeat; move long tables into data files");
    }
  }

  private Place place(Event start, int end, List<String> path) {
    return new Place(file, line(start), path, offset(start.getStartMark()), end);
  }

  private int offset(Optional<Mark> mark) {
    return source.offset(mark);
  }

  private static int line(Event event) {
    return YamlSource.line(event.getStartMark());
  }

  private static RefusedYaml refusal(Event event, String message) {
    return new RefusedYaml(line(event), message);
  }
}

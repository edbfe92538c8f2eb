package adopting.format.yaml;

import adopting.format.text.Limit;
import adopting.format.text.LimitCounter;
import adopting.format.text.Names;
import adopting.format.text.Place;
import adopting.format.text.Text;
import adopting.format.yaml.YamlNode.Entry;
import adopting.format.yaml.YamlNode.Mapping;
import adopting.format.yaml.YamlNode.Scalar;
import adopting.format.yaml.YamlNode.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds nodes from the parser's events, within the limits. No tag can make it construct any other
 * object.
 */
final class YamlTree {
  private static final String STANDARD = "tag:yaml.org,2002:";
  private static final Set<String> TAGS = Set.of("str", "int", "float", "bool", "seq", "map");
  private static final int BUFFER = 1 << 17;
  private static final int CHARACTERS_PER_WORD = 4;
  private static final int MAX_SHARED_LENGTH = 16;

  private final Text text;
  private final LimitCounter limits;
  private final YamlText characters;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final String[] recentWords = new String[1024];
  private Place place;
  private long weight;
  private long separators;

  private record Anchored(YamlNode node, long weight) {}

  private YamlTree(Text text, LimitCounter limits) throws IOException {
    LoadSettings settings =
        LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).setBufferSize(BUFFER).build();
    this.text = text;
    this.limits = limits;
    this.characters = new YamlText(text);
    this.events = new Parse(settings).parseReader(characters).iterator();
    this.place = text.at(1);
  }

  static YamlNode read(Text text, LimitCounter limits) throws IOException {
    return new YamlTree(text, limits).document();
  }

  private YamlNode document() {
    next();
    if (next().getEventId() != Event.ID.DocumentStart) {
      throw place.error("the file is empty");
    }
    YamlNode root = node(next(), 1, "");
    next();
    while (next().getEventId() != Event.ID.StreamEnd) {
      if (!node(next(), 1, "").isNull()) {
        throw place.error("a second YAML document (after `---`) is not supported");
      }
      next();
    }
    return root;
  }

  private Event next() {
    Event event;
    try {
      event = events.next();
    } catch (MarkedYamlEngineException e) {
      throw malformed(e);
    } catch (YamlEngineException | NumberFormatException e) {
      throw place.error("the YAML is malformed from here on: " + e.getMessage(), e);
    }
    int line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
    place = line == place.line() ? place : text.at(line);
    return event;
  }

  private RuntimeException malformed(MarkedYamlEngineException e) {
    Optional<Mark> mark = e.getProblemMark().or(e::getContextMark);
    String near =
        mark.map(m -> m.createSnippet(0, 60).lines().findFirst().orElse("").strip()).orElse("");
    String begun =
        e.getContextMark()
            .map(m -> " (" + e.getContext() + " begun on line " + (m.getLine() + 1) + ")")
            .orElse("");
    int line = mark.map(m -> m.getLine() + 1).orElse(place.line());
    String where = near.isEmpty() ? "" : " at " + Place.quote(near);
    String cause = e.getProblem() + begun + characters.tabHint(line);
    return text.at(line).error("the YAML is malformed or cut short" + where + ": " + cause, e);
  }

  /** The node that starts with an event, as the value of {@code key}. */
  private YamlNode node(Event event, int depth, String key) {
    Limit.NESTING.check(depth, place);
    if (event instanceof AliasEvent alias) {
      return aliased(alias.getAlias().getValue());
    }
    long before = weight++;
    YamlNode node;
    if (event instanceof ScalarEvent scalar) {
      node = scalar(scalar);
    } else {
      checkTag(((CollectionStartEvent) event).getTag());
      node =
          event.getEventId() == Event.ID.MappingStart ? mapping(depth, key) : sequence(depth, key);
    }
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, weight - before)));
    return node;
  }

  private YamlNode aliased(String name) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw place.error(Names.unknown("anchor", name, anchors.keySet()));
    }
    limits.add(Limit.ALIASED_NODES, anchored.weight(), place);
    weight += anchored.weight();
    return anchored.node();
  }

  private Scalar scalar(ScalarEvent event) {
    checkTag(event.getTag());
    String value = event.getValue();
    weight += value.length() / CHARACTERS_PER_WORD;
    for (int at = value.indexOf('|'); at >= 0; at = value.indexOf('|', at + 1)) {
      Limit.TUPLES.check(++separators, place);
    }
    boolean plain =
        event.getTag().map(tag -> !tag.equals(STANDARD + "str")).orElse(event.isPlain());
    // The text of a block starts on the line after its mark.
    boolean block = event.isLiteral() || event.isFolded();
    return new Scalar(shared(value), plain, block ? text.at(place.line() + 1) : place);
  }

  /** Keys and short values recur throughout a file; one copy of each halves the tree. */
  private String shared(String word) {
    if (word.length() > MAX_SHARED_LENGTH) {
      return word;
    }
    int slot = word.hashCode() & (recentWords.length - 1);
    if (!word.equals(recentWords[slot])) {
      recentWords[slot] = word;
    }
    return recentWords[slot];
  }

  private void checkTag(Optional<String> tag) {
    String name = tag.orElse(STANDARD + "str").replace(STANDARD, "!!");
    if (!name.startsWith("!!") || !TAGS.contains(name.substring(2))) {
      throw place.error("the YAML tag " + Place.quote(name) + " is not supported");
    }
  }

  private Sequence sequence(int depth, String key) {
    Place start = place;
    List<YamlNode> items = new ArrayList<>();
    for (Event event = next(); event.getEventId() != Event.ID.SequenceEnd; event = next()) {
      items.add(node(event, depth + 1, ""));
      Limit.DOMAIN_SIZE.check(key.equalsIgnoreCase("values") ? items.size() : 0, start);
    }
    return new Sequence(List.copyOf(items), start);
  }

  private Mapping mapping(int depth, String key) {
    Place start = place;
    Map<String, Entry> entries = new LinkedHashMap<>();
    List<YamlNode> merged = new ArrayList<>();
    for (Event event = next(); event.getEventId() != Event.ID.MappingEnd; event = next()) {
      Scalar name = node(event, depth + 1, "").scalar("a key");
      YamlNode value = node(next(), depth + 1, name.text());
      if (name.plain() && name.text().equals("<<")) {
        merged.addAll(value instanceof Sequence several ? several.items() : List.of(value));
      } else if (entries.putIfAbsent(name.text(), new Entry(name, value)) != null) {
        String advice =
            key.equalsIgnoreCase("values") ? "; join the tuples of one cost with `|`" : "";
        throw name.error(Place.quote(name.text()) + " is given twice" + advice);
      }
      Limit.VARIABLES.check(key.equalsIgnoreCase("variables") ? entries.size() : 0, place);
    }
    for (YamlNode other : merged) {
      other.entries("what `<<` merges").forEach(entry -> entries.putIfAbsent(entry.name(), entry));
    }
    return new Mapping(List.copyOf(entries.values()), start);
  }
}

package adopting.jade.launcher;

import adopting.Backend;
import adopting.Options;
import adopting.format.Format;
import adopting.jade.launcher.job.HostPolicy;
import adopting.run.SolveOption;
import adopting.text.Typos;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A launcher's {@code key=value} arguments. Each is checked when it is asked for, so that {@code
 * output} and {@code exit} still work when another is wrong. Errors are {@link
 * IllegalArgumentException}s with a message for the user.
 */
public final class LauncherArguments {
  private static final List<String> OWN =
      List.of(
          "problem",
          "format",
          "output",
          "report",
          "trace",
          "json",
          "exit",
          "hosts",
          "wait",
          "patience",
          "linger",
          "max-solves",
          "max-problems");
  private static final int LONGEST_SECONDS = 366 * 24 * 3600;

  private final Map<String, String> values = new LinkedHashMap<>();
  private final List<String> repeated = new ArrayList<>();

  public LauncherArguments(Object @Nullable [] arguments) {
    for (Object argument : arguments == null ? new Object[0] : arguments) {
      String text = String.valueOf(argument).strip();
      int equals = text.indexOf('=');
      String key = equals < 0 ? text : text.substring(0, equals).strip();
      String value = equals < 0 ? "" : text.substring(equals + 1).strip();
      if (!text.isEmpty() && values.put(key, value) != null) {
        repeated.add(key);
      }
    }
  }

  /** Refuses unknown, repeated and contradictory arguments. */
  public void check() {
    List<String> known = new ArrayList<>(OWN);
    known.addAll(SolveOption.longNames());
    for (String key : values.keySet()) {
      if (!known.contains(key)) {
        String hint = key.contains(".") ? " (write a comma in a path as %2C)" : "";
        throw new IllegalArgumentException(Typos.unknown("argument", key, known) + hint);
      }
    }
    if (!repeated.isEmpty()) {
      throw new IllegalArgumentException(repeated.get(0) + " is given twice");
    }
    for (String key : List.of("format", "output", "report", "trace", "json", "exit")) {
      boolean asks = values.containsKey(key) && !"false".equalsIgnoreCase(values.get(key));
      if (asks && !values.containsKey("problem")) {
        throw new IllegalArgumentException(key + " needs problem=FILE");
      }
    }
    List.of("json", "exit").forEach(this::flag);
    List.of("problem", "output", "report", "trace").forEach(this::path);
  }

  public Options options() {
    Map<String, String> texts = new LinkedHashMap<>(values);
    texts.keySet().removeAll(OWN);
    Options options = SolveOption.parse(texts, Options.defaults());
    if (options.runtime() != Backend.JADE) {
      throw new IllegalArgumentException(
          "a launcher solves with JADE agents; for the simulator use the adopting command");
    }
    return options;
  }

  public HostPolicy policy() {
    OptionalInt hosts = count("hosts", 0);
    OptionalInt containers = count("containers", 1);
    if (hosts.isPresent() && containers.isPresent()) {
      throw new IllegalArgumentException("give hosts or containers, not both");
    }
    return new HostPolicy(
        containers.isPresent() ? OptionalInt.of(containers.getAsInt() - 1) : hosts,
        hosts.orElse(0) == 0,
        seconds("wait", HostPolicy.DEFAULT.waitLimit()),
        seconds("patience", HostPolicy.DEFAULT.patience()),
        seconds("linger", Duration.ZERO));
  }

  /** The whole number under {@code key}, which must be at least {@code least}. */
  public OptionalInt count(String key, int least) {
    String text = values.get(key);
    try {
      if (text == null || Integer.parseInt(text) >= least) {
        return text == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
      }
      throw refusal(key, "a whole number from " + least);
    } catch (NumberFormatException e) {
      throw refusal(key, "a whole number");
    }
  }

  Optional<Format> format() {
    return Optional.ofNullable(values.get("format")).map(Format::named);
  }

  /** Whether the flag {@code key} is on. It never throws, even if other arguments are wrong. */
  boolean isSet(String key) {
    return "".equals(values.get(key)) || "true".equalsIgnoreCase(values.get(key));
  }

  /** A file's name, with its percent escapes decoded unless a file has that very name. */
  Optional<String> file(String key) {
    String text = values.get(key);
    if (text == null || text.indexOf('%') < 0) {
      return Optional.ofNullable(text);
    }
    return Optional.of(Files.exists(Path.of(text)) ? text : percentDecoded(text));
  }

  Optional<Path> path(String key) {
    if ("".equals(values.get(key))) {
      throw new IllegalArgumentException(key + " needs a file's name");
    }
    return file(key).map(Path::of);
  }

  private void flag(String key) {
    if (values.containsKey(key) && !isSet(key) && !"false".equalsIgnoreCase(values.get(key))) {
      throw refusal(key, "true or false");
    }
  }

  private Duration seconds(String key, Duration otherwise) {
    OptionalInt seconds = count(key, 1);
    return seconds.isPresent()
        ? Duration.ofSeconds(Math.min(seconds.getAsInt(), LONGEST_SECONDS))
        : otherwise;
  }

  private IllegalArgumentException refusal(String key, String wanted) {
    return new IllegalArgumentException(
        key + " needs " + wanted + ", not `" + values.get(key) + "`");
  }

  /** Decodes percent escapes, but keeps a plus sign, and a percent sign that starts no escape. */
  private static String percentDecoded(String text) {
    String literal = text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
    return URLDecoder.decode(literal, StandardCharsets.UTF_8);
  }
}

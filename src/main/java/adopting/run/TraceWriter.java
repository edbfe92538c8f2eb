package adopting.run;

import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Message;
import adopting.io.JsonObject;
import adopting.wire.RecordShape;
import adopting.wire.Shape;
import adopting.wire.Slot;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes one JSON line for each message. Any thread may call it. A failure to write ends the trace
 * but not the search, and is thrown by {@link #close}.
 */
public final class TraceWriter implements Consumer<Envelope>, Closeable {
  /** The format's version, which every line carries. */
  public static final int VERSION = 1;

  private static final Shape MESSAGE = Shape.of(Message.class);

  private final JsonGenerator json;
  private String file = "";
  private List<String> nodeNames = List.of();
  private long serial;
  private @Nullable IOException failure;

  /** A trace that goes to {@code out}, and closes it. */
  public TraceWriter(Writer out) throws IOException {
    json = new JsonFactory().setRootValueSeparator(null).createGenerator(out);
  }

  /** Starts the messages of another search, whose nodes have these names. */
  public synchronized void begin(String problemFile, List<String> names) {
    file = problemFile;
    nodeNames = List.copyOf(names);
    serial = 0;
  }

  @Override
  public synchronized void accept(Envelope envelope) {
    if (failure == null && !json.isClosed()) {
      try {
        line(envelope).writeTo(json);
        json.writeRaw('\n');
      } catch (IOException e) {
        failure = e;
      }
    }
  }

  private JsonObject line(Envelope envelope) {
    return new JsonObject()
        .put("version", VERSION)
        .put("file", file)
        .put("serial", serial++)
        .put("kind", envelope.message().kind().label())
        .put("from", envelope.from())
        .putIfPresent("from_name", nameOf(envelope.from()))
        .put("to", envelope.to())
        .putIfPresent("to_name", nameOf(envelope.to()))
        .put("cycle", envelope.depth())
        .put("nccc", envelope.nccc())
        .put("enccc", envelope.enccc())
        .put("message", plain(MESSAGE, envelope.message()));
  }

  private Optional<String> nameOf(int node) {
    return node < nodeNames.size() ? Optional.of(nodeNames.get(node)) : Optional.empty();
  }

  /** The value as a {@link JsonObject} holds it. */
  private static Object plain(Shape shape, Object value) {
    return switch (shape.kind()) {
      case INT, LONG, BOOLEAN, STRING, BYTES, SHORTS, INTS, LONGS -> value;
      case ENUM -> Shape.hyphenate(((Enum<?>) value).name());
      case LIST -> ((List<?>) value).stream().map(member -> plain(shape.element(), member));
      case OPTIONAL -> ((Optional<?>) value).map(member -> plain(shape.element(), member));
      case RECORD, CHOICE -> object(value, shape.kind() == Shape.Kind.CHOICE);
    };
  }

  private static JsonObject object(Object record, boolean named) {
    RecordShape shape = RecordShape.ofValue(record);
    JsonObject json = named ? new JsonObject().put("type", shape.name()) : new JsonObject();
    for (Slot slot : shape.slots()) {
      json.put(slot.name().replace('-', '_'), plain(slot.shape(), slot.get(record)));
    }
    return json;
  }

  @Override
  public synchronized void close() throws IOException {
    json.close();
    if (failure != null) {
      throw failure;
    }
  }
}

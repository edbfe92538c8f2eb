package adopting.trace;

import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Message;
import adopting.wire.ChoiceShape;
import adopting.wire.RecordShape;
import adopting.wire.Shape;
import adopting.wire.Slot;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Array;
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
  public TraceWriter(Writer out) {
    try {
      json = new JsonFactory().setRootValueSeparator(null).createGenerator(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
        writeLine(envelope);
      } catch (IOException e) {
        failure = e;
      }
    }
  }

  private void writeLine(Envelope envelope) throws IOException {
    json.writeStartObject();
    json.writeNumberField("version", VERSION);
    json.writeStringField("file", file);
    json.writeNumberField("serial", serial++);
    json.writeStringField("kind", envelope.message().kind().label());
    writeNode("from", envelope.from());
    writeNode("to", envelope.to());
    json.writeNumberField("cycle", envelope.depth());
    json.writeNumberField("nccc", envelope.nccc());
    json.writeNumberField("enccc", envelope.enccc());
    json.writeFieldName("message");
    write(MESSAGE, envelope.message());
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void writeNode(String field, int node) throws IOException {
    json.writeNumberField(field, node);
    if (node < nodeNames.size()) {
      json.writeStringField(field + "_name", nodeNames.get(node));
    }
  }

  private void write(Shape shape, Object value) throws IOException {
    switch (shape.kind()) {
      case INT, LONG -> json.writeNumber(((Number) value).longValue());
      case BOOLEAN -> json.writeBoolean((Boolean) value);
      case STRING -> json.writeString((String) value);
      case ENUM -> json.writeString(Shape.hyphenate(((Enum<?>) value).name()));
      case BYTES, SHORTS, INTS, LONGS -> writeNumbers(value);
      case LIST -> writeList(((Shape.Container) shape).element(), (List<?>) value);
      case OPTIONAL -> writeOptional(((Shape.Container) shape).element(), (Optional<?>) value);
      case RECORD -> writeRecord((RecordShape) shape, value, false);
      case CHOICE -> writeRecord(((ChoiceShape) shape).caseOf(value), value, true);
    }
  }

  private void writeNumbers(Object array) throws IOException {
    json.writeStartArray();
    for (int i = 0; i < Array.getLength(array); i++) {
      json.writeNumber(Array.getLong(array, i));
    }
    json.writeEndArray();
  }

  private void writeList(Shape element, List<?> list) throws IOException {
    json.writeStartArray();
    for (Object member : list) {
      write(element, member);
    }
    json.writeEndArray();
  }

  private void writeOptional(Shape element, Optional<?> optional) throws IOException {
    if (optional.isPresent()) {
      write(element, optional.get());
    } else {
      json.writeNull();
    }
  }

  private void writeRecord(RecordShape shape, Object value, boolean named) throws IOException {
    json.writeStartObject();
    if (named) {
      json.writeStringField("type", shape.name());
    }
    for (Slot slot : shape.slots()) {
      json.writeFieldName(slot.name().replace('-', '_'));
      write(slot.shape(), slot.get(value));
    }
    json.writeEndObject();
  }

  @Override
  public synchronized void close() throws IOException {
    json.close();
    if (failure != null) {
      throw failure;
    }
  }
}

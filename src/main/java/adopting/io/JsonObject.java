package adopting.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object, whose fields keep their order. A value is a string, number, boolean, list, array
 * or object. An empty {@link Optional} is null. A {@link Stream} is an array that is never held
 * whole, and so can be written only once.
 */
public final class JsonObject {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** A number that is written with exactly these characters. */
  public record Numeral(String text) {}

  public JsonObject put(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  /** Leaves the field out if the value is empty. */
  public JsonObject putIfPresent(String name, Optional<?> value) {
    return value.isPresent() ? put(name, value) : this;
  }

  /** One line, without a line end. */
  public String toJson() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      writeTo(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public void writeTo(JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      json.writeFieldName(field.getKey());
      write(field.getValue(), json);
    }
    json.writeEndObject();
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof JsonObject object) {
      object.writeTo(json);
    } else if (value instanceof Optional<?> optional) {
      write(optional.orElse(null), json);
    } else if (value instanceof Numeral numeral) {
      json.writeNumber(numeral.text());
    } else if (value instanceof List<?> list) {
      write(list.toArray(), json);
    } else if (value instanceof Stream<?> stream) {
      json.writeStartArray();
      for (Iterator<?> members = stream.iterator(); members.hasNext(); ) {
        write(members.next(), json);
      }
      json.writeEndArray();
    } else if (value != null && value.getClass().isArray()) {
      json.writeStartArray();
      for (int i = 0; i < Array.getLength(value); i++) {
        write(Array.get(value, i), json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}

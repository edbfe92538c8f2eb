package adopting.benchmark;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** One JSON result of ours, by JSON pointer, with the process that gave it. */
record Solved(Map<String, String> fields, Timed process) {
  static Solved parse(String line, Timed process) throws IOException {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(line)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
          fields.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
        }
      }
    }
    if (fields.containsKey("/error")) {
      System.err.println(fields.get("/file") + ": " + fields.get("/error"));
    }
    return new Solved(fields, process);
  }

  boolean isProven() {
    return "OPTIMAL".equals(fields.get("/status"));
  }

  /** NaN if there is none, which fails every comparison. */
  double cost() {
    return number("/cost");
  }

  double bound() {
    return number("/bound");
  }

  double metric(String name) {
    return number("/metrics/" + name);
  }

  double wallSeconds() {
    return process.seconds();
  }

  private double number(String pointer) {
    return Double.parseDouble(fields.getOrDefault(pointer, "NaN"));
  }
}

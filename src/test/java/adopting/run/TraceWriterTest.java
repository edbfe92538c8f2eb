package adopting.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Nogood;
import adopting.engine.core.message.Ok;
import adopting.engine.core.message.StampedNogood;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.core.nogood.ValuedNogood;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TraceWriterTest {
  private static final Envelope OK = new Envelope(0, 1, 1, 0, 10, new Ok(2, 0, Optional.empty()));

  @Test
  void eachMessageIsOneVersionedLineWhateverTheNames() throws IOException {
    StringWriter out = new StringWriter();
    ValuedNogood nogood =
        new ValuedNogood(NodeSet.of(1), 4, new Context(new int[] {0}, new int[] {2}));
    Nogood answer = new Nogood(new StampedNogood(nogood, new long[] {0}), NodeSet.EMPTY);
    try (TraceWriter trace = new TraceWriter(out)) {
      trace.begin("a.yaml", List.of("é\"", "two\nlines"));
      trace.accept(OK);
      trace.accept(new Envelope(1, 0, 2, 3, 23, answer));
    }
    assertThat(out.toString())
        .isEqualTo(
            """
            {"version":1,"file":"a.yaml","serial":0,"kind":"ok?","from":0,"from_name":"é\\"",\
            "to":1,"to_name":"two\\nlines","cycle":1,"nccc":0,"enccc":10,\
            "message":{"type":"ok","value":2,"stamp":0,"threshold":null}}
            {"version":1,"file":"a.yaml","serial":1,"kind":"nogood","from":1,\
            "from_name":"two\\nlines","to":0,"to_name":"é\\"","cycle":2,"nccc":3,"enccc":23,\
            "message":{"type":"nogood","claim":{"nogood":{"references":{"runs":[1,2]},"cost":4,\
            "context":{"variables":[0],"values":[2]}},"stamps":[0]},"ancestors":{"runs":[]}}}
            """);
  }

  @Test
  void aFullDiskLetsTheSearchGoOnAndIsReportedAtTheEnd() throws IOException {
    Writer full =
        new Writer() {
          @Override
          public void write(char[] text, int offset, int length) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    TraceWriter trace = new TraceWriter(full);
    for (int i = 0; i < 1000; i++) {
      trace.accept(OK);
    }
    assertThatThrownBy(trace::close).hasMessage("No space left on device");
  }
}

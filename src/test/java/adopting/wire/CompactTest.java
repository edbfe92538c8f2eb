package adopting.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import adopting.engine.core.message.AddLink;
import adopting.engine.core.message.Message;
import adopting.wire.Samples.Root;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CompactTest {
  @Property(tries = 300, seed = "1")
  void whatIsWrittenIsReadBack(@ForAll long seed) throws Exception {
    Root value = Samples.random(seed);
    byte[] bytes = Compact.encode(Root.class, value);
    assertThat(Compact.decode(Root.class, bytes)).usingRecursiveComparison().isEqualTo(value);
  }

  @Property(tries = 1000, seed = "2")
  void damagedContentIsAValueOrMalformed(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = Compact.encode(Root.class, Samples.random(seed));
    bytes[random.nextInt(Math.min(bytes.length, 12))] = (byte) random.nextInt();
    Throwable thrown = catchThrowable(() -> Compact.decode(Root.class, bytes));
    assertThat(thrown == null || thrown instanceof MalformedContentException).isTrue();
  }

  @Property(tries = 200, seed = "3")
  void contentOfAnotherLengthIsMalformed(@ForAll long seed) {
    byte[] bytes = Compact.encode(Root.class, Samples.random(seed));
    assertMalformed(Root.class, Arrays.copyOf(bytes, new Random(seed).nextInt(bytes.length)), "");
    assertMalformed(Root.class, Arrays.copyOf(bytes, bytes.length + 1), "after its end");
  }

  @Test
  void aSmallMessageIsItsTagAndAByteForEachNumber() {
    assertThat(Compact.size(new AddLink(2, 7))).isEqualTo(4);
    assertThat(Compact.encode(Message.class, new AddLink(2, 7))).hasSize(4).endsWith(4, 14);
  }

  @Test
  void aClaimedLengthAllocatesNothing() {
    byte[] twoBillion = HexFormat.of().parseHex("f0ffffff0f00");
    for (Class<?> type : List.of(long[].class, int[].class, String.class, Samples.Set.class)) {
      assertMalformed(type, twoBillion, "does not fit the content");
    }
  }

  @Test
  void aTagDoesNotDependOnTheOtherCases() throws Exception {
    assertThat(Compact.decode(Later.class, Compact.encode(Earlier.class, new Kept(5))))
        .isEqualTo(new Kept(5));
    assertMalformed(Earlier.class, Compact.encode(Later.class, new Added()), "has the tag");
  }

  @Test
  void aRecordChecksWhatItIsSent() {
    assertMalformed(Samples.Leaf.class, Compact.encode(Integer.class, 3), "3 is odd");
  }

  @Test
  void depthIsBoundedBothWays() throws Exception {
    byte[] deepest = Compact.encode(Root.class, Samples.nested(Compact.MAX_DEPTH));
    assertThat(Compact.encode(Root.class, Compact.decode(Root.class, deepest))).isEqualTo(deepest);
    assertThatThrownBy(() -> Compact.encode(Root.class, Samples.nested(Compact.MAX_DEPTH + 1)))
        .hasMessageContaining("nested");
    byte[] oneLevel = Arrays.copyOf(Compact.encode(Samples.Tree.class, setOfOneLeaf()), 3);
    byte[] endless = new byte[300_000];
    for (int i = 0; i < endless.length; i++) {
      endless[i] = oneLevel[i % oneLevel.length];
    }
    assertMalformed(Samples.Tree.class, endless, "nested");
  }

  @Test
  void codeNeitherLeavesNorArrives() {
    assertThatThrownBy(() -> Compact.encode(Root.class, new Samples.Code(() -> 1)))
        .hasMessageContaining("not plain data");
    int tag = ((RecordShape) Shape.of(Samples.Code.class)).tag();
    assertMalformed(Root.class, new byte[] {(byte) tag, (byte) (tag >> 8), 0}, "cannot travel");
  }

  private static Samples.Tree setOfOneLeaf() {
    return new Samples.Set(List.of(new Samples.Leaf(0)));
  }

  private static void assertMalformed(Class<?> type, byte[] bytes, String cause) {
    assertThatThrownBy(() -> Compact.decode(type, bytes))
        .isInstanceOf(MalformedContentException.class)
        .hasMessageContaining(cause);
  }

  sealed interface Earlier {}

  sealed interface Later {}

  record Added() implements Later {}

  record Kept(int value) implements Earlier, Later {}
}

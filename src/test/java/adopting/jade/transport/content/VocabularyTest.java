package adopting.jade.transport.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import adopting.wire.Compact;
import adopting.wire.MalformedContentException;
import adopting.wire.Samples;
import adopting.wire.Samples.Root;
import jade.content.ContentManager;
import jade.content.lang.sl.SLCodec;
import jade.lang.acl.ACLMessage;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class VocabularyTest {
  private static final Vocabulary<Root> SAMPLES = Vocabulary.internal("samples", Root.class);

  @Property(tries = 400, seed = "1")
  void whatIsFilledIsReadBack(@ForAll long seed, @ForAll Language language) throws Exception {
    Root value = Samples.random(seed);
    assertSame(SAMPLES.read(filled(language, value)), value);
  }

  @Property(tries = 400, seed = "2")
  void jadeItselfValidatesAndReadsOurSl(@ForAll long seed) throws Exception {
    Root value = Samples.random(seed);
    ACLMessage message = filled(Language.SL, value);
    assertThat(message.getContent()).matches("[ -~&&[^\\\\]]*");
    assertSame(readByJade(message), value);
  }

  @Test
  void theDeepestValueSurvivesSl() throws Exception {
    Root value = Samples.nested(Compact.MAX_DEPTH);
    assertSame(SAMPLES.read(filled(Language.SL, value)), value);
    assertSame(readByJade(filled(Language.SL, value)), value);
  }

  @Property(tries = 1000, seed = "3")
  void damagedSlIsAValueOrMalformed(@ForAll long seed) {
    Random random = new Random(seed);
    ACLMessage message = filled(Language.SL, Samples.random(seed));
    StringBuilder text = new StringBuilder(message.getContent());
    int at = random.nextInt(text.length());
    text.replace(at, at + random.nextInt(9), "" + "()\":\\ #%-9x".charAt(random.nextInt(11)));
    message.setContent(text.toString());
    Throwable thrown = catchThrowable(() -> SAMPLES.read(message));
    assertThat(thrown == null || thrown instanceof MalformedContentException).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ((root (scalars :text #2000000000"abc)))  | byte literals
          ((root (scalars :small 3000000000)))      | integer of 32 bits
          ((root (scalars :small 1)))               | needs the slot :large
          ((root (scalars :small 1 :small 2)))      | twice
          ((root (leaf :even 2)))                   | but found `leaf`
          ((root (java.lang.Thread)))               | but found `java.lang.Thread`
          ((root (holder :last (leaf :even 3))))    | 3 is odd
          ((root (holder :first (utf-8 "100%"))))   | two hexadecimal digits
          ((root (holder :first "open)))            | no closing quotation mark
          ((root))                                  | lacks its last argument
          ((root (nothing))) more                   | after its end
          """)
  void badSlIsNamed(String content, String cause) {
    assertMalformed(withSl(content), cause);
  }

  @Test
  void endlessNestingIsMalformed() {
    assertMalformed(withSl("(" + "(a ".repeat(100_000)), "nested");
  }

  @Test
  void slMayComeAsUtf8Bytes() throws Exception {
    ACLMessage message = withSl("");
    message.setByteSequenceContent(
        "((root (holder :first \"会議\")))".getBytes(StandardCharsets.UTF_8));
    assertThat(SAMPLES.read(message, Samples.Holder.class).first()).contains("会議");
  }

  @ParameterizedTest
  @EnumSource
  void anotherReleaseIsRefusedByName(Language language) {
    ACLMessage message = filled(language, new Samples.Nothing());
    message.addUserDefinedParameter(Vocabulary.RELEASE_PARAMETER, "0.0.1");
    assertMalformed(message, "release `0.0.1` cannot work with");
  }

  @Test
  void anotherOntologyOrLanguageOrNoContentIsMalformed() {
    ACLMessage message = filled(Language.COMPACT, new Samples.Nothing());
    message.setContent(null);
    assertMalformed(message, "no content");
    message.setLanguage("JavaSerialization");
    assertMalformed(message, "use fipa-sl");
    message.setOntology(null);
    assertMalformed(message, "use samples");
  }

  private static Root readByJade(ACLMessage message) throws Exception {
    ContentManager manager = new ContentManager();
    manager.registerLanguage(new SLCodec());
    manager.registerOntology(SAMPLES.ontology());
    return (Root) SAMPLES.ontology().interpret(manager.extractAbsContent(message), Root.class);
  }

  private static ACLMessage withSl(String content) {
    ACLMessage message = filled(Language.SL, new Samples.Nothing());
    message.setContent(content);
    return message;
  }

  private static ACLMessage filled(Language language, Root value) {
    ACLMessage message = new ACLMessage(ACLMessage.INFORM);
    SAMPLES.fill(message, language, value);
    return message;
  }

  private static void assertSame(Root actual, Root expected) {
    assertThat(Compact.encode(Root.class, actual)).isEqualTo(Compact.encode(Root.class, expected));
  }

  private static void assertMalformed(ACLMessage message, String cause) {
    assertThatThrownBy(() -> SAMPLES.read(message))
        .isInstanceOf(MalformedContentException.class)
        .hasMessageContaining(cause);
  }
}

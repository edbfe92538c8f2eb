package adopting.jade.transport.content;

import adopting.text.Excerpt;
import adopting.wire.Compact;
import adopting.wire.MalformedContentException;
import adopting.wire.Shape;
import jade.content.AgentAction;
import jade.core.AID;
import jade.lang.acl.ACLMessage;
import jade.util.leap.Iterator;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fills and reads messages whose content is one case of a sealed interface. Any thread may use it.
 * Nothing of SL or of the ontology is loaded until a message in SL needs it.
 */
public final class Vocabulary<T> {
  /** This release, which is the only one that understands its internal messages. */
  public static final String RELEASE =
      Objects.requireNonNullElse(
          Vocabulary.class.getPackage().getImplementationVersion(), "development");

  /** The user-defined parameter of a message that names its sender's release. */
  public static final String RELEASE_PARAMETER = "adopting-release";

  /** Limits heap use: any agent may send an action, and a term takes some hundreds of bytes. */
  static final int MOST_TERMS_IN_ACTION = 200_000;

  /** More than the largest frame can hold. */
  private static final int MOST_INTERNAL_TERMS = 600_000;

  private final String name;
  private final Class<T> root;
  private final boolean internal;
  private @Nullable RecordOntology ontology;

  private Vocabulary(String name, Class<T> root, boolean internal) {
    this.name = name;
    this.root = root;
    this.internal = internal;
  }

  /** A vocabulary that every release understands in SL. */
  public static <T> Vocabulary<T> stable(String ontology, Class<T> root) {
    return new Vocabulary<>(ontology, root, false);
  }

  /** A vocabulary between agents of one release: a message from any other is malformed. */
  public static <T> Vocabulary<T> internal(String ontology, Class<T> root) {
    return new Vocabulary<>(ontology, root, true);
  }

  /** The name in a message's {@code :ontology}. */
  public String name() {
    return name;
  }

  public synchronized RecordOntology ontology() {
    if (ontology == null) {
      ontology = new RecordOntology(name, root);
    }
    return ontology;
  }

  /**
   * Sets the language, ontology and content. The actor of an action is the first receiver.
   *
   * @throws IllegalArgumentException if {@code content} is not plain data
   */
  public void fill(ACLMessage message, Language language, T content) {
    message.setLanguage(language.aclName());
    message.setOntology(name);
    if (needsSameRelease(language)) {
      message.addUserDefinedParameter(RELEASE_PARAMETER, RELEASE);
    }
    if (language == Language.COMPACT) {
      message.setByteSequenceContent(Compact.encode(root, content));
    } else {
      Iterator receivers = message.getAllReceiver();
      AID actor = receivers.hasNext() ? (AID) receivers.next() : null;
      message.setContent(ontology().write(content, actor));
    }
  }

  /** The content of {@code message}, whatever its language. */
  public T read(ACLMessage message) throws MalformedContentException {
    return read(message, root);
  }

  /** The content of {@code message}, which must be of the {@code expected} kind. */
  public <S extends T> S read(ACLMessage message, Class<S> expected)
      throws MalformedContentException {
    if (!name.equalsIgnoreCase(message.getOntology())) {
      throw new MalformedContentException(
          "the ontology is " + Excerpt.of(String.valueOf(message.getOntology())) + "; use " + name);
    }
    Language language = Language.of(message);
    String release = message.getUserDefinedParameter(RELEASE_PARAMETER);
    if (release == null ? internal : needsSameRelease(language) && !release.equals(RELEASE)) {
      throw new MalformedContentException(mismatch(String.valueOf(release)));
    }
    int mostTerms =
        AgentAction.class.isAssignableFrom(expected)
            ? MOST_TERMS_IN_ACTION
            : internal ? MOST_INTERNAL_TERMS : Integer.MAX_VALUE;
    Object content =
        language == Language.COMPACT
            ? Compact.decode(Shape.of(root), bytes(message), mostTerms)
            : ontology().read(text(message), expected, mostTerms);
    if (!expected.isInstance(content)) {
      throw new MalformedContentException(
          "`" + ontology().nameOf(content.getClass()) + "` has no place in this message");
    }
    return expected.cast(content);
  }

  /** Says that an agent of {@code release} cannot work with this one. */
  public static String mismatch(String release) {
    return "release %s cannot work with release `%s`; give every container the same adopting jar"
        .formatted(Excerpt.of(release), RELEASE);
  }

  private boolean needsSameRelease(Language language) {
    return internal || language == Language.COMPACT;
  }

  private static byte[] bytes(ACLMessage message) throws MalformedContentException {
    byte[] bytes = message.getByteSequenceContent();
    if (bytes == null) {
      throw new MalformedContentException("the message has no content");
    }
    return bytes;
  }

  /** JADE would read bytes in the JVM's default charset, which the sender cannot know. */
  private static String text(ACLMessage message) throws MalformedContentException {
    String text = message.hasByteSequenceContent() ? null : message.getContent();
    try {
      return text != null
          ? text
          : StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes(message))).toString();
    } catch (CharacterCodingException e) {
      throw new MalformedContentException("SL sent as bytes must be UTF-8", e);
    }
  }
}

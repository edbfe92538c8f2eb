package adopting.jade.transport.content;

import adopting.text.Excerpt;
import adopting.wire.MalformedContentException;
import jade.lang.acl.ACLMessage;
import java.util.Locale;

/** The content languages. */
public enum Language {
  COMPACT("adopting-compact"),
  SL("fipa-sl");

  private final String aclName;

  Language(String aclName) {
    this.aclName = aclName;
  }

  /** The name in a message's {@code :language}. */
  public String aclName() {
    return aclName;
  }

  /** The language of {@code message}. Every profile of SL includes the terms that we use. */
  public static Language of(ACLMessage message) throws MalformedContentException {
    String name = String.valueOf(message.getLanguage());
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "adopting-compact" -> COMPACT;
      case "fipa-sl", "fipa-sl0", "fipa-sl1", "fipa-sl2" -> SL;
      default ->
          throw new MalformedContentException(
              "the language is " + Excerpt.of(name) + "; use fipa-sl");
    };
  }
}

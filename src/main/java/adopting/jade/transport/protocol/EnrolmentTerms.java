package adopting.jade.transport.protocol;

import adopting.jade.ontology.Enrol;
import adopting.wire.Compact;
import adopting.wire.MalformedContentException;
import jade.lang.acl.ACLMessage;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * What an {@link Enrol} says beyond its published slots, in a parameter of its message. With these,
 * an enrolment need not carry a long list of parties.
 *
 * @param group what all parties to a problem must give alike: the digest of a closed list, or the
 *     description of an open problem
 * @param quorum 0 for a closed list
 * @param agent tells the sender from an earlier agent of the same name
 * @param movable whether the sender has left the choice of launcher to the DF
 * @param earlier how often it has been enrolled before, here or elsewhere
 * @param withdrawal why it cannot take part, if it enrols only to tell the others that
 * @param waitMillis how long it would wait for the others
 */
public record EnrolmentTerms(
    String group,
    int quorum,
    long settleMillis,
    String agent,
    boolean movable,
    int earlier,
    Optional<String> withdrawal,
    long waitMillis) {
  private static final String PARAMETER = "adopting-terms";
  private static final int LONGEST_PARAMETER = 4096;

  /** The terms in {@code message}, or else those of the plain list in {@code enrol}. */
  public static EnrolmentTerms of(ACLMessage message, Enrol enrol)
      throws MalformedContentException {
    String text = message.getUserDefinedParameter(PARAMETER);
    if (text == null) {
      String group = digest(PartyMessage.normalised(enrol.parties()));
      return new EnrolmentTerms(group, 0, 0, "", false, 0, Optional.empty(), 0);
    } else if (text.length() > LONGEST_PARAMETER) {
      throw new MalformedContentException(PARAMETER + " is too long");
    }
    try {
      return Compact.decode(EnrolmentTerms.class, HexFormat.of().parseHex(text));
    } catch (IllegalArgumentException e) {
      throw new MalformedContentException(PARAMETER + " is not hexadecimal", e);
    }
  }

  /** The group of a closed list, which must be normalised. */
  public static String digest(List<String> parties) {
    return UUID.nameUUIDFromBytes(String.join("\n", parties).getBytes(StandardCharsets.UTF_8))
        .toString();
  }

  public boolean returning() {
    return earlier > 0;
  }

  public boolean isOpen() {
    return quorum > 0;
  }

  public void addTo(ACLMessage message) {
    message.addUserDefinedParameter(
        PARAMETER, HexFormat.of().formatHex(Compact.encode(EnrolmentTerms.class, this)));
  }
}

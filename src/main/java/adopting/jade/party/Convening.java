package adopting.jade.party;

import adopting.jade.content.Excerpt;
import adopting.jade.content.Vocabulary;
import adopting.jade.ontology.Accepted;
import adopting.jade.ontology.Enrol;
import adopting.jade.service.Cause;
import adopting.jade.service.Conversation;
import adopting.jade.service.Desk;
import adopting.jade.service.Office;
import adopting.jade.service.Refusal;
import adopting.wire.MalformedContentException;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Brings together the parties that enrol under one name. A gathering counts as one solve. */
@SuppressWarnings("serial")
public final class Convening extends Desk {
  public static final MessageTemplate MAIL = MessageTemplate.MatchProtocol(Step.PROTOCOL);

  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
  private static final int SECONDS_A_PULSE = 2;

  private final Office office;
  private final Map<String, Gathering> byName = new HashMap<>();
  private final Map<Conversation, Gathering> byMember = new HashMap<>();
  private long tickAt = System.nanoTime();
  private int ticks;

  public Convening(Office office) {
    super(MAIL);
    this.office = office;
  }

  @Override
  protected void take(ACLMessage message) throws Refusal, MalformedContentException {
    Conversation conversation = Conversation.of(message);
    Gathering gathering = byMember.get(conversation);
    if (gathering == null && message.getPerformative() == ACLMessage.REQUEST) {
      enrol(conversation, PUBLIC.read(message, Enrol.class));
      reply(message, ACLMessage.AGREE, new Accepted(conversation.id()));
    } else if (gathering != null && message.getPerformative() == ACLMessage.INFORM) {
      gathering.take(partyOf(conversation), Step.VOCABULARY.read(message));
    }
  }

  @Override
  protected void lost(Conversation conversation) {
    Gathering gathering = byMember.get(conversation);
    if (gathering != null) {
      gathering.fail("the participant " + conversation.client().getName() + " is gone");
    }
  }

  @Override
  public void close() {
    for (Gathering gathering : List.copyOf(byName.values())) {
      gathering.fail("the launcher " + myAgent.getName() + " is shutting down");
    }
  }

  @Override
  protected void idle() {
    if (byName.isEmpty()) {
      return;
    }
    if (System.nanoTime() - tickAt >= 0) {
      tickAt = System.nanoTime() + SECOND;
      List.copyOf(byName.values()).forEach(Gathering::checkPatience);
      if (++ticks % SECONDS_A_PULSE == 0) {
        byName.values().forEach(Gathering::pulse);
      }
    }
    wakeBy(tickAt);
  }

  void send(ACLMessage message) {
    myAgent.send(message);
  }

  void forget(Gathering gathering) {
    byName.values().remove(gathering);
    byMember.values().removeIf(gathering::equals);
    office.release();
  }

  private void enrol(Conversation conversation, Enrol enrol) throws Refusal {
    String party = partyOf(conversation);
    List<String> parties = Terms.normalised(enrol.parties());
    String problem = Excerpt.of(enrol.problem());
    require(enrol.release().equals(Vocabulary.RELEASE), Vocabulary.mismatch(enrol.release()));
    require(
        myAgent.getHap().equalsIgnoreCase(conversation.client().getHap()),
        "a participant must live on the launcher's platform");
    require(parties.contains(party), party + " is not among its own parties " + parties);
    Gathering gathering = byName.get(enrol.problem());
    if (gathering == null) {
      office.admit();
      gathering = new Gathering(this, office, parties);
      byName.put(enrol.problem(), gathering);
    }
    require(
        gathering.parties().equals(parties),
        "the parties to " + problem + " are " + gathering.parties() + ", not " + parties);
    require(!gathering.has(party), party + " takes part in " + problem + " already");
    gathering.enrol(party, conversation);
    byMember.put(conversation, gathering);
  }

  private static void require(boolean holds, String otherwise) throws Refusal {
    if (!holds) {
      throw new Refusal(Cause.BAD_ENROLMENT, otherwise);
    }
  }

  private static String partyOf(Conversation conversation) {
    return Terms.normalised(conversation.client().getLocalName());
  }
}

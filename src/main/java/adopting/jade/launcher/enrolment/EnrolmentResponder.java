package adopting.jade.launcher.enrolment;

import adopting.jade.launcher.request.AdmissionControl;
import adopting.jade.launcher.request.Conversation;
import adopting.jade.launcher.request.DeclineCode;
import adopting.jade.launcher.request.Refusal;
import adopting.jade.launcher.request.Responder;
import adopting.jade.ontology.Accepted;
import adopting.jade.ontology.Enrol;
import adopting.jade.transport.content.Vocabulary;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.Protocols;
import adopting.text.Excerpt;
import adopting.wire.MalformedContentException;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Brings together the parties that enrol under one name. A gathering counts as one solve. */
@SuppressWarnings("serial")
public final class EnrolmentResponder extends Responder {
  public static final MessageTemplate MAIL = MessageTemplate.MatchProtocol(PartyMessage.PROTOCOL);

  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
  private static final int SECONDS_A_PULSE = 2;

  private final AdmissionControl admission;
  private final Map<String, ParticipantCoordinator> byName = new HashMap<>();
  private final Map<Conversation, ParticipantCoordinator> byMember = new HashMap<>();
  private long tickAt = System.nanoTime();
  private int ticks;

  public EnrolmentResponder(AdmissionControl admission) {
    super(MAIL);
    this.admission = admission;
  }

  @Override
  protected void take(ACLMessage message) throws Refusal, MalformedContentException {
    Conversation conversation = Conversation.of(message);
    ParticipantCoordinator gathering = byMember.get(conversation);
    if (gathering == null && message.getPerformative() == ACLMessage.REQUEST) {
      enrol(conversation, Protocols.CLIENT_VOCABULARY.read(message, Enrol.class));
      reply(message, ACLMessage.AGREE, new Accepted(conversation.id()));
    } else if (gathering != null && message.getPerformative() == ACLMessage.INFORM) {
      gathering.take(partyOf(conversation), PartyMessage.VOCABULARY.read(message));
    }
  }

  @Override
  protected void lost(Conversation conversation) {
    ParticipantCoordinator gathering = byMember.get(conversation);
    if (gathering != null) {
      gathering.fail("the participant " + conversation.client().getName() + " is gone");
    }
  }

  @Override
  public void close() {
    for (ParticipantCoordinator gathering : List.copyOf(byName.values())) {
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
      List.copyOf(byName.values()).forEach(ParticipantCoordinator::checkPatience);
      if (++ticks % SECONDS_A_PULSE == 0) {
        byName.values().forEach(ParticipantCoordinator::pulse);
      }
    }
    wakeBy(tickAt);
  }

  void send(ACLMessage message) {
    myAgent.send(message);
  }

  void forget(ParticipantCoordinator gathering) {
    byName.values().remove(gathering);
    byMember.values().removeIf(gathering::equals);
    admission.release();
  }

  private void enrol(Conversation conversation, Enrol enrol) throws Refusal {
    String party = partyOf(conversation);
    List<String> parties = PartyMessage.normalised(enrol.parties());
    String problem = Excerpt.of(enrol.problem());
    require(enrol.release().equals(Vocabulary.RELEASE), Vocabulary.mismatch(enrol.release()));
    require(
        myAgent.getHap().equalsIgnoreCase(conversation.client().getHap()),
        "a participant must live on the launcher's platform");
    require(parties.contains(party), party + " is not among its own parties " + parties);
    ParticipantCoordinator gathering = byName.get(enrol.problem());
    if (gathering == null) {
      admission.admit();
      gathering = new ParticipantCoordinator(this, admission, parties);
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
      throw new Refusal(DeclineCode.BAD_ENROLMENT, otherwise);
    }
  }

  private static String partyOf(Conversation conversation) {
    return PartyMessage.normalised(conversation.client().getLocalName());
  }
}

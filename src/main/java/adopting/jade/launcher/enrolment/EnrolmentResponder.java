package adopting.jade.launcher.enrolment;

import adopting.Options;
import adopting.jade.launcher.job.JobManager;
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

/**
 * Answers enrolments, and groups the parties that give the same problem name. Each group counts as
 * one solve for admission.
 */
@SuppressWarnings("serial")
public final class EnrolmentResponder extends Responder {
  public static final MessageTemplate TEMPLATE =
      MessageTemplate.MatchProtocol(PartyMessage.PROTOCOL);

  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
  private static final int KEEP_ALIVE_SECONDS = 2;

  private final Map<String, ParticipantCoordinator> byName = new HashMap<>();
  private final Map<Conversation, ParticipantCoordinator> byConversation = new HashMap<>();
  private long tickAt = System.nanoTime();
  private int ticks;

  public EnrolmentResponder(JobManager jobs, Options defaults, AdmissionControl admission) {
    super(TEMPLATE, jobs, defaults, admission);
  }

  @Override
  protected void handle(ACLMessage message) throws Refusal, MalformedContentException {
    Conversation conversation = Conversation.of(message);
    ParticipantCoordinator coordinator = byConversation.get(conversation);
    if (coordinator == null && message.getPerformative() == ACLMessage.REQUEST) {
      enrol(conversation, Protocols.CLIENT.read(message, Enrol.class));
      reply(message, ACLMessage.AGREE, new Accepted(conversation.id()));
    } else if (coordinator != null && message.getPerformative() == ACLMessage.INFORM) {
      coordinator.handle(partyOf(conversation), PartyMessage.VOCABULARY.read(message));
    }
  }

  @Override
  protected void onUndeliverable(Conversation conversation) {
    ParticipantCoordinator coordinator = byConversation.get(conversation);
    if (coordinator != null) {
      coordinator.fail("the participant " + conversation.client().getName() + " is gone");
    }
  }

  @Override
  public void close() {
    for (ParticipantCoordinator coordinator : List.copyOf(byName.values())) {
      coordinator.fail("the launcher " + myAgent.getName() + " is shutting down");
    }
  }

  @Override
  protected void onIdle() {
    if (byName.isEmpty()) {
      return;
    }
    if (System.nanoTime() - tickAt >= 0) {
      tickAt = System.nanoTime() + SECOND;
      List.copyOf(byName.values()).forEach(ParticipantCoordinator::checkTimeout);
      if (++ticks % KEEP_ALIVE_SECONDS == 0) {
        byName.values().forEach(ParticipantCoordinator::sendKeepAlives);
      }
    }
    wakeBy(tickAt);
  }

  void remove(ParticipantCoordinator coordinator) {
    byName.values().remove(coordinator);
    byConversation.values().removeIf(coordinator::equals);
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
    ParticipantCoordinator coordinator = byName.get(enrol.problem());
    if (coordinator == null) {
      admission.admit();
      coordinator = new ParticipantCoordinator(this, jobs, defaults, parties);
      byName.put(enrol.problem(), coordinator);
    }
    require(
        coordinator.parties().equals(parties),
        "the parties to " + problem + " are " + coordinator.parties() + ", not " + parties);
    require(!coordinator.has(party), party + " takes part in " + problem + " already");
    coordinator.enrol(party, conversation);
    byConversation.put(conversation, coordinator);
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

package adopting.jade.transport.protocol;

import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.core.Agent;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.domain.FIPAAgentManagement.Property;
import jade.domain.FIPAAgentManagement.ServiceDescription;
import jade.lang.acl.ACLMessage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Finds every agent that offers a service, although the DF caps the results of a search and cannot
 * page. Entries carry digits of a hash of their agent's name, and a search whose answer is full is
 * repeated for each value of one more digit.
 */
public final class DirectorySearch {
  private static final String PROPERTY = "adopting-shard-";
  private static final int RADIX = 8;
  private static final int DIGITS = 3;

  private final Agent agent;
  private final String type;
  private final String conversation;
  private final int cap;
  private final String id = Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-";
  private final Set<String> unanswered = new HashSet<>();
  private final Set<AID> found = new TreeSet<>(Comparator.comparing(AID::getName));

  /**
   * Begins the search, whose answers will come in {@code conversation}.
   *
   * @param cap an answer with so many entries may be incomplete
   */
  public DirectorySearch(Agent agent, String type, String conversation, int cap) {
    this.agent = agent;
    this.type = type;
    this.conversation = conversation;
    this.cap = cap;
    ask("");
  }

  /** Adds the properties by which the entry of {@code listed} is found. */
  static void addShard(ServiceDescription service, AID listed) {
    int hash = listed.getName().hashCode() * 0x9E3779B9;
    addDigits(service, Integer.toString(hash >>> 1 | 1 << 30, RADIX).substring(1, 1 + DIGITS));
  }

  /** Takes a message from the DF, and returns the agents in it that were not yet known. */
  public List<AID> accept(ACLMessage answer) throws MalformedContentException {
    String question = String.valueOf(answer.getInReplyTo());
    if (answer.getPerformative() == ACLMessage.AGREE
        || !unanswered.remove(question)
        || answer.getPerformative() != ACLMessage.INFORM) {
      return List.of();
    }
    List<DFAgentDescription> entries = Directory.entries(answer);
    String digits = question.substring(id.length());
    if (entries.size() >= cap && digits.length() < DIGITS) {
      for (int digit = 0; digit < RADIX; digit++) {
        ask(digits + digit);
      }
    }
    List<AID> fresh = new ArrayList<>();
    for (DFAgentDescription entry : entries) {
      if (found.add(entry.getName())) {
        fresh.add(entry.getName());
      }
    }
    return fresh;
  }

  /** Asks again what is unanswered. A late answer to the first asking still counts. */
  public void repeat() {
    List.copyOf(unanswered).forEach(question -> ask(question.substring(id.length())));
  }

  public boolean isComplete() {
    return unanswered.isEmpty();
  }

  /** The agents so far, by name. */
  public List<AID> found() {
    return List.copyOf(found);
  }

  private void ask(String digits) {
    ServiceDescription service = Directory.service(type);
    addDigits(service, digits);
    ACLMessage search = Directory.search(agent, service, conversation);
    search.setReplyWith(id + digits);
    unanswered.add(id + digits);
    agent.send(search);
  }

  private static void addDigits(ServiceDescription service, String digits) {
    for (int i = 0; i < digits.length(); i++) {
      service.addProperties(new Property(PROPERTY + i, "d" + digits.charAt(i)));
    }
  }
}

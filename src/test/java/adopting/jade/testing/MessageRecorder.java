package adopting.jade.testing;

import jade.core.BaseService;
import jade.core.Filter;
import jade.core.VerticalCommand;
import jade.core.messaging.GenericMessage;
import jade.core.messaging.MessagingSlice;
import jade.lang.acl.ACLMessage;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** A kernel service that sees every message sent on the shared platform. */
public final class MessageRecorder extends BaseService {
  private static final List<Recording> RECORDINGS = new CopyOnWriteArrayList<>();

  /** The messages sent from its start until it is closed. */
  public static final class Recording implements AutoCloseable {
    private final Queue<ACLMessage> messages = new ConcurrentLinkedQueue<>();
    private final Queue<String> doomed = new ConcurrentLinkedQueue<>();

    /** Loses the next message whose content holds {@code text}. */
    public void loseNext(String text) {
      doomed.add(text);
    }

    public boolean hasLostAll() {
      return doomed.isEmpty();
    }

    private boolean passes(ACLMessage message) {
      messages.add((ACLMessage) message.clone());
      return !doomed.removeIf(text -> String.valueOf(message.getContent()).contains(text));
    }

    public List<ACLMessage> messages() {
      return List.copyOf(messages);
    }

    @Override
    public void close() {
      RECORDINGS.remove(this);
    }
  }

  public static Recording record() {
    Recording recording = new Recording();
    RECORDINGS.add(recording);
    return recording;
  }

  @Override
  public String getName() {
    return MessageRecorder.class.getName();
  }

  @Override
  public Filter getCommandFilter(boolean direction) {
    return direction == Filter.OUTGOING ? new Tap() : null;
  }

  private static final class Tap extends Filter {
    Tap() {
      setPreferredPosition(FIRST);
    }

    @Override
    protected boolean accept(VerticalCommand command) {
      if (command.getName().equals(MessagingSlice.SEND_MESSAGE)) {
        ACLMessage message = ((GenericMessage) command.getParams()[1]).getACLMessage();
        return RECORDINGS.stream().allMatch(recording -> recording.passes(message));
      }
      return true;
    }
  }
}

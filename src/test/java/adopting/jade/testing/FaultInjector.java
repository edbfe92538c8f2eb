package adopting.jade.testing;

import adopting.jade.launcher.job.JobSpec;
import jade.core.BaseService;
import jade.core.Filter;
import jade.core.GenericCommand;
import jade.core.IMTPException;
import jade.core.ServiceException;
import jade.core.VerticalCommand;
import jade.core.messaging.GenericMessage;
import jade.core.messaging.MessagingSlice;
import jade.lang.acl.ACLMessage;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * A kernel service that drops messages and sends late copies. A conversation asks for that in its
 * id, so that containers in other processes need no setting up.
 */
public final class FaultInjector extends BaseService {
  private static final String PREFIX = "fault_";

  /** The parameter that marks a copy until it has passed this service. */
  public static final String COPY = "fault-copy";

  private static final int LATEST_COPY_MILLIS = 100;

  private final Random random = new Random(1);
  private final Filter filter = new LossFilter();

  /** A new conversation that loses and repeats so many messages in a thousand. */
  public static String conversation(int dropped, int repeated) {
    return PREFIX + dropped + "_" + repeated + "_" + JobSpec.newConversation();
  }

  @Override
  public String getName() {
    return FaultInjector.class.getName();
  }

  @Override
  public Filter getCommandFilter(boolean direction) {
    return direction == Filter.OUTGOING ? filter : null;
  }

  private final class LossFilter extends Filter {
    LossFilter() {
      setPreferredPosition(FIRST + 1);
    }

    @Override
    protected boolean accept(VerticalCommand command) {
      if (!command.getName().equals(MessagingSlice.SEND_MESSAGE)) {
        return true;
      }
      ACLMessage message = ((GenericMessage) command.getParams()[1]).getACLMessage();
      String conversation = String.valueOf(message.getConversationId());
      if (!conversation.startsWith(PREFIX) || message.clearUserDefinedParameter(COPY) != null) {
        return true;
      }
      String[] rates = conversation.split("_", -1);
      if (random.nextInt(1000) < Integer.parseInt(rates[2])) {
        repeat(command.getParams(), (ACLMessage) message.clone());
      }
      return random.nextInt(1000) >= Integer.parseInt(rates[1]);
    }

    private void repeat(Object[] original, ACLMessage copy) {
      copy.addUserDefinedParameter(COPY, "true");
      copy.clearUserDefinedParameter(ACLMessage.SYNCH_DELIVERY);
      GenericCommand again =
          new GenericCommand(MessagingSlice.SEND_MESSAGE, MessagingSlice.NAME, null);
      again.addParam(original[0]);
      again.addParam(new GenericMessage(copy));
      again.addParam(original[2]);
      int delay = random.nextBoolean() ? 0 : random.nextInt(LATEST_COPY_MILLIS);
      CompletableFuture.delayedExecutor(delay, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(() -> send(again));
    }

    private void send(GenericCommand command) {
      try {
        myFinder.findService(MessagingSlice.NAME).submit(command);
      } catch (IMTPException | ServiceException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}

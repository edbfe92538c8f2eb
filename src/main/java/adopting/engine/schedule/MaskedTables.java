package adopting.engine.schedule;

import adopting.engine.core.Node;
import adopting.engine.core.Outbox;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.KeyMessage;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.MessageKind;
import adopting.engine.core.message.Notice;
import adopting.engine.mask.AgentKeys;
import adopting.engine.mask.KeyExchange;
import adopting.engine.mask.TableMasks;
import adopting.engine.plan.Share;
import adopting.engine.plan.TableMasking;
import adopting.engine.sweep.AgentShares;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes one agent's nodes for masked tables. Each waits for the masks, and then runs as any other.
 */
final class MaskedTables {
  private final AgentShares agent;
  private final KeyExchange exchange;
  private final Function<Share, Node> plainNode;
  private @Nullable TableMasks masks;

  MaskedTables(AgentShares agent, AgentKeys keys, Function<Share, Node> plainNode) {
    this.agent = agent;
    this.plainNode = plainNode;
    exchange = new KeyExchange(agent.self(), agent.agents().length, keys);
  }

  Node create(Share share, TableMasking masking) {
    return new MaskedNode(share, masking);
  }

  private void take(int from, KeyMessage message, Outbox outbox) {
    exchange.receive(from, message, outbox);
    if (message instanceof KeyMessage.Rings) {
      masks = new TableMasks(agent.shares(), exchange.masks().orElseThrow());
      agent.shares().forEach(share -> outbox.send(share.node(), new KeyMessage.Agreed()));
    }
  }

  private record Received(int from, Message message) {}

  private final class MaskedNode implements Node {
    private final Share share;
    private final TableMasking masking;
    private final Queue<Received> unread = new ArrayDeque<>();
    private @Nullable Node node;
    private boolean mustOffer;

    MaskedNode(Share share, TableMasking masking) {
      this.share = share;
      this.masking = masking;
      mustOffer = share.node() == agent.self();
    }

    @Override
    public void receive(int from, Message message, Outbox outbox) {
      if (message instanceof KeyMessage.Agreed) {
        node = plainNode.apply(Objects.requireNonNull(masks).masked(share, masking));
      } else if (message instanceof KeyMessage keys) {
        take(from, keys, outbox);
      } else {
        unread.add(new Received(from, message));
      }
    }

    @Override
    public boolean think(Outbox outbox) {
      if (mustOffer) {
        mustOffer = false;
        Set<Integer> mentioned = TableMasks.mentionsIn(agent.shares()).keySet();
        exchange.offer(mentioned.stream().mapToInt(Integer::intValue).toArray(), outbox);
      }
      if (node == null) {
        return false;
      }
      Outbox unmasking = new Unmasking(outbox, masking);
      while (!unread.isEmpty()) {
        Received next = unread.remove();
        node.receive(next.from(), next.message(), unmasking);
      }
      return node.think(unmasking);
    }

    @Override
    public boolean drains() {
      return true;
    }

    @Override
    public int value() {
      return node == null ? 0 : node.value();
    }

    @Override
    public long checks() {
      return node == null ? 0 : node.checks();
    }
  }

  /** Gives the launcher a root's bound in true costs. */
  private record Unmasking(Outbox outbox, TableMasking masking) implements Outbox {
    @Override
    public void announce(Notice notice) {
      if (notice instanceof Notice.Bound bound) {
        long cost = bound.cost() - masking.offset();
        outbox.announce(
            new Notice.Bound(
                bound.node(),
                cost > masking.ceiling() ? Costs.INFINITE : cost,
                bound.references()));
      } else {
        outbox.announce(notice);
      }
    }

    @Override
    public void send(int to, Message message) {
      outbox.send(to, message);
    }

    @Override
    public void count(MessageKind kind, long messages, long chain) {
      outbox.count(kind, messages, chain);
    }

    @Override
    public void inParallel(int count, IntConsumer task) {
      outbox.inParallel(count, task);
    }
  }
}

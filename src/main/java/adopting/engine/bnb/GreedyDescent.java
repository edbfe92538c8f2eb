package adopting.engine.bnb;

import adopting.engine.core.NodeState;
import adopting.engine.core.Outbox;
import adopting.engine.core.Phase;
import adopting.engine.core.message.LocalMessage;
import adopting.engine.core.message.Message;
import adopting.engine.core.nogood.Context;
import org.jspecify.annotations.Nullable;

/** One pass down the tree in which each node takes the value that the tables favour. */
public final class GreedyDescent implements Phase {
  private final BranchAndBound search;
  private final NodeState state;
  private @Nullable Context context;

  public GreedyDescent(BranchAndBound search, NodeState state) {
    this.search = search;
    this.state = state;
  }

  @Override
  public void receive(int from, Message message, Outbox outbox) {
    if (message instanceof LocalMessage.Seed seed) {
      context = seed.context();
    }
  }

  @Override
  public boolean step(Outbox outbox) {
    if (state.takeDescentRequest()) {
      context = Context.EMPTY;
    }
    if (context != null && state.tables().isPresent()) {
      state.setDescentValue(search.descend(context, outbox));
      context = null;
    }
    return false;
  }

  @Override
  public long checks() {
    return 0;
  }
}

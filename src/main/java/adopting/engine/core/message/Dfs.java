package adopting.engine.core.message;

import adopting.engine.core.nogood.NodeSet;

/** Algorithm 1's message: the ancestors that the sender knows of, told to each of them. */
public record Dfs(NodeSet ancestors) implements Message {
  @Override
  public MessageKind kind() {
    return MessageKind.DFS;
  }
}

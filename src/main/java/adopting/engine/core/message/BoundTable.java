package adopting.engine.core.message;

import adopting.engine.core.table.CostTable;

/** The result of one of the sender's mini-buckets, sent to the one node that consumes it. */
public record BoundTable(int level, int bucket, CostTable table) implements Message {
  @Override
  public MessageKind kind() {
    return MessageKind.TABLE;
  }
}

package adopting.engine.message;

import adopting.engine.table.Table;

/** The result of one of the sender's mini-buckets, sent to the one node that consumes it. */
public record BoundTable(int bucket, Table table) implements Message {
  @Override
  public MessageKind kind() {
    return MessageKind.TABLE;
  }
}

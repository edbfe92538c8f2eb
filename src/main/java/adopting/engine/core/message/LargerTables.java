package adopting.engine.core.message;

/**
 * From the root down the tree: stop searching, and build the tables of this level. It withdraws the
 * proposal before it.
 */
public record LargerTables(int level) implements Message {
  @Override
  public MessageKind kind() {
    return MessageKind.TABLE;
  }
}

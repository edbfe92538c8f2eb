package adopting.engine.message;

/** What one node says to another. Every message is a record of plain data, never changed. */
public sealed interface Message permits AddLink, Dfs, Nogood, Ok {
  MessageKind kind();
}

package adopting.engine.core.message;

/** What one node says to another. Every message is a record of plain data, never changed. */
public sealed interface Message
    permits AddLink,
        BoundTable,
        Dfs,
        Feedback,
        KeyMessage,
        LargerTables,
        Nogood,
        Ok,
        Proposal,
        SweepMessage {
  MessageKind kind();
}

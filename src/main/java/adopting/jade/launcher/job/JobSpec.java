package adopting.jade.launcher.job;

import adopting.Options;
import adopting.engine.core.message.Envelope;
import jade.core.AID;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * The description of a job.
 *
 * @param conversation the id of all its messages; see {@link #newConversation}
 * @param participants the parties that take part with an agent of their own on this platform, which
 *     is never created, moved or ended
 * @param observer is shown every message between nodes, on the thread that searches
 */
public record JobSpec(
    String conversation,
    Options options,
    Map<Integer, AID> participants,
    Optional<Consumer<Envelope>> observer) {
  public static JobSpec of(Options options, Optional<Consumer<Envelope>> observer) {
    return new JobSpec(newConversation(), options, Map.of(), observer);
  }

  /** An id that no other job of any launcher has. */
  public static String newConversation() {
    long unique = ThreadLocalRandom.current().nextLong() >>> 1 | 1L << (Long.SIZE - 2);
    return "job-" + Long.toString(unique, Character.MAX_RADIX);
  }
}

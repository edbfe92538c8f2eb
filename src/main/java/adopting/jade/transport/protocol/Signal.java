package adopting.jade.transport.protocol;

import java.util.List;

/**
 * The content of one ACL message of a job. Any of them may be lost or repeated without harm: the
 * hosting signals are sent again until answered, and frames are numbered.
 */
public sealed interface Signal {
  /** How often the job's shares have been sent out. Signals of an older epoch are ignored. */
  int epoch();

  /**
   * Asks a host to run exactly these solvers for the job, or a participant to stand by.
   *
   * @param solvers local names
   * @param leaseSeconds how long to keep them after the launcher was last heard
   */
  record Allocate(int epoch, List<String> solvers, int leaseSeconds) implements Signal {}

  /** Renews the lease. In epoch 0 it only asks whether the host is there. */
  record Heartbeat(int epoch) implements Signal {}

  /** Answers an allocation or a heartbeat; {@code ready} once all its solvers are running. */
  record Alive(int epoch, boolean ready, String container) implements Signal {}

  /** The job's solvers on this host are gone; {@code available} if it would take new ones. */
  record Lost(int epoch, String cause, boolean available) implements Signal {}

  /** The job is over for the receiver. */
  record Release(int epoch) implements Signal {}

  /**
   * The next payloads on the channel from sender to receiver.
   *
   * @param number counts this channel's frames from 1
   * @param acknowledged the last frame taken in from the opposite channel
   */
  record Frame(int epoch, long number, long acknowledged, List<Payload> payloads)
      implements Signal {}

  /** Asks for an ack of the frames up to {@code sent}. */
  record Probe(int epoch, long sent) implements Signal {}

  /** Frames up to {@code acknowledged} were taken in; with {@code gap}, the next one was lost. */
  record Ack(int epoch, long acknowledged, boolean gap) implements Signal {}
}

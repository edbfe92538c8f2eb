package adopting.jade.worker.participant;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * When an open problem is solved.
 *
 * @param quorum the fewest parties
 * @param settle how long nobody must have joined
 * @param quorumWait how long this party waits for the quorum; empty for ever
 */
public record OpenTerms(int quorum, Duration settle, Optional<Duration> quorumWait) {
  String group() {
    return "open, with a quorum of %s and a settling time of %s ms"
        .formatted(quorum, settleMillis());
  }

  long settleMillis() {
    return TimeUnit.MILLISECONDS.convert(settle);
  }
}

package adopting.jade.worker.participant;

import adopting.jade.compat.AlarmBehaviour;
import java.util.logging.Level;

/** Finishes telling the launcher that a party has left, once its own behaviour has ended. */
@SuppressWarnings("serial")
public final class LeaveBehaviour extends AlarmBehaviour {
  private final Participant participant;

  public LeaveBehaviour(Participant participant) {
    this.participant = participant;
  }

  @Override
  protected boolean step() {
    participant.leave();
    boolean more = participant.step();
    if (participant.isOver()) {
      finish();
    } else {
      wakeBy(participant.dueAt());
    }
    return more;
  }

  @Override
  protected void onError(Throwable cause) {
    log(Level.FINE, "The launcher may not know that this party has left", cause);
    finish();
  }
}

package adopting.testing;

import adopting.engine.core.message.Notice;
import adopting.run.SearchListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Follows a simulated search, and stops one that would never end. */
public final class HeardNotices implements SearchListener {
  public final Announced answer = new Announced();
  public final List<Notice> all = new ArrayList<>();
  public BooleanSupplier enough = () -> false;

  /** The highest bound of the sweeps. */
  public long bound;

  public int steps;

  @Override
  public void notice(Notice notice) {
    all.add(notice);
    answer.add(notice);
    bound = notice instanceof Notice.TotalBound total ? Math.max(bound, total.cost()) : bound;
  }

  @Override
  public void restarted() {
    throw new AssertionError("the simulator loses no host");
  }

  @Override
  public boolean shouldStop() {
    return ++steps > 2_000_000 || enough.getAsBoolean();
  }
}

package adopting.engine.shift;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.plan.Tuning;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShiftScheduleTest {
  @Test
  void anEpisodeThatEndedOrdersNoRoundWhileAnotherRuns() {
    ShiftSchedule schedule = new ShiftSchedule(new Findings(1, 1), Tuning.parse(""));
    Episode first = schedule.next();
    while (first.next().isPresent()) {
      first.accept(List.of(new long[] {5, 0, 1}), 1000);
    }

    schedule.noteTightened();
    assertThat(schedule.isDue(0)).isTrue();
    Episode second = schedule.next();

    assertThat(second.next()).isPresent();
    assertThat(first.next()).isEmpty();
  }
}

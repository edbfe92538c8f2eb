package adopting.engine.shift;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.plan.Tuning;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShiftScheduleTest {
  @Test
  void newCliquesMakeARunDueAndKeepDivesFromCopyingTheShifts() {
    ShiftSchedule schedule = new ShiftSchedule(new Findings(1, 1), false, Tuning.parse(""));
    Episode first = schedule.next();
    while (first.next().isPresent()) {
      first.accept(List.of(new long[] {5, 0, 1}), 1000);
    }

    assertThat(schedule.isDue(0)).isFalse();
    assertThat(schedule.isSettled()).isTrue();

    schedule.noteChanged();
    assertThat(schedule.isDue(0)).isTrue();
    assertThat(schedule.isSettled()).isFalse();
    assertThat(schedule.next().next()).isPresent();
    assertThat(schedule.isSettled()).isFalse();
  }
}

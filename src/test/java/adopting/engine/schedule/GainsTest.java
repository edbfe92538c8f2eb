package adopting.engine.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class GainsTest {
  @Property(tries = 30, seed = "1")
  void resumedGainsForecastAsIfNothingHadHappened(
      @ForAll @IntRange(min = 0, max = 99) int cutOffAt) {
    Gains undisturbed = new Gains(4);
    Gains resumed = new Gains(4);
    for (int round = 0; round < 100; round++) {
      if (round == cutOffAt) {
        resumed.resume(undisturbed.toArray());
      }
      long bound = (long) (100 * Math.sqrt(round));
      undisturbed.add(1000, bound);
      if (round >= cutOffAt) {
        resumed.add(1000, bound);
        assertThat(resumed.forecast()).isEqualTo(undisturbed.forecast());
        assertThat(resumed.work()).isEqualTo(undisturbed.work());
      }
    }
  }
}

package adopting.engine.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.plan.Tuning;
import adopting.engine.schedule.WorkShares.Activity;
import adopting.engine.sweep.Findings;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;

class WorkSharesTest {
  private static final long ROUND = 10_000_000;

  @Test
  void localSearchGetsMostWhileItImprovesAndTheBoundStandsStill() {
    assertThat(shareOfDives(round -> 100_000 - round, round -> 0)).isLessThan(0.1);
  }

  @Test
  void divesGetMostWhileTheirBoundRisesAndTheAnswerStandsStill() {
    assertThat(shareOfDives(round -> 100_000, round -> 50 * round)).isGreaterThan(0.8);
  }

  @Test
  void whenNeitherGainsBothGoOn() {
    assertThat(shareOfDives(round -> 100_000, round -> 0)).isBetween(0.3, 0.7);
  }

  @Test
  void shiftingGoesBeforeLocalSearchOnlyUntilItsFirstPause() {
    Findings findings = new Findings(1, 1);
    WorkShares shares = new WorkShares(findings, new Gains(4), false, Tuning.DEFAULT);
    shares.noteIdle(Activity.SHIFTING);
    assertThat(shareOfShifting(shares, findings)).isGreaterThan(0.8);

    shares.noteIdle(Activity.SHIFTING);
    assertThat(shareOfShifting(shares, findings)).isBetween(0.4, 0.6);
  }

  /** Against a local search that improves in every round. */
  private static double shareOfShifting(WorkShares shares, Findings findings) {
    int shifts = 0;
    for (int round = 0; round < 100; round++) {
      Activity next = nextBesides(Activity.DIVES, shares);
      shifts += next == Activity.SHIFTING ? 1 : 0;
      findings.offer(new Findings.Score(0, Math.min(100_000, findings.cost()) - 1), 0);
      shares.charge(next, ROUND, 0);
    }
    return shifts / 100.0;
  }

  private static Activity nextBesides(Activity idle, WorkShares shares) {
    return Arrays.stream(shares.byPriority())
        .filter(each -> each != idle)
        .findFirst()
        .orElseThrow();
  }

  /** Each function gives an activity's result after so many of its own rounds. */
  private static double shareOfDives(LongUnaryOperator cost, LongUnaryOperator bound) {
    Findings findings = new Findings(1, 1);
    WorkShares shares = new WorkShares(findings, new Gains(4), false, Tuning.DEFAULT);
    long searches = 0;
    long dives = 0;
    while (searches + dives < 1000) {
      Activity next = nextBesides(Activity.SHIFTING, shares);
      if (next == Activity.DIVES) {
        findings.raiseWholeBound(bound.applyAsLong(++dives));
      } else {
        findings.offer(new Findings.Score(0, cost.applyAsLong(++searches)), 0);
      }
      shares.charge(next, ROUND, findings.bound());
    }
    return dives / 1000.0;
  }
}

package adopting.jade.leak;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.Status;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Every meeting of these offices has three or more attendees. */
class LeakTest {
  private static Leak leak(Map<String, String> options) throws Exception {
    Leak leak = Leak.measure(10, 4, 16, 1, options);
    assertThat(leak.solution().status()).isEqualTo(Status.OPTIMAL);
    return leak;
  }

  @Test
  void byDefaultNoMessageHoldsAnyonesCostsButTheirSumsAreRight() throws Exception {
    Leak masked = leak(Map.of());
    Leak open = leak(Map.of("private", "false"));

    assertThat(masked.solution().cost()).isEqualTo(open.solution().cost());
    assertThat(masked.unmasked()).isZero();
    assertThat(masked.pooledSums()).isPositive();
    assertThat(open.unmasked()).isPositive();
    assertThat(masked.entries()).isLessThan(open.entries() / 2);
  }

  @Test
  void nogoodsGiveAwayMoreThanTheDefault() throws Exception {
    assertThat(leak(Map.of("table-limit", "0")).entries()).isGreaterThan(leak(Map.of()).entries());
  }
}

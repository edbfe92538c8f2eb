package adopting.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import adopting.engine.core.cost.Instance;
import adopting.testing.Colourings;
import java.util.List;
import org.junit.jupiter.api.Test;

class TuningTest {
  @Test
  void anOverrideReachesThePlanner() {
    Instance instance = Colourings.random(1, 12, 3, 0.9, 1);
    Settings settings =
        new Settings(
            Variant.TUNED,
            true,
            Ordering.AUTO,
            Settings.AUTOMATIC,
            0,
            0,
            new Inference(true, true),
            0,
            Tuning.parse("order_noise=0, table_entries=27, table_extra_levels=0"));
    assertThat(Planner.plan(instance, settings).shares().get(0).settings().tableLimit())
        .isEqualTo(27);
  }

  @Test
  void aMistakeIsNamed() {
    for (String text : List.of("table_entrees=1", "table_entries", "table_entries=many")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Tuning.parse(text))
          .withMessageContaining("`" + text + "`")
          .withMessageContaining("TABLE_ENTRIES");
    }
  }
}

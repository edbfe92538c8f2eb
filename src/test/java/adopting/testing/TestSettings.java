package adopting.testing;

import adopting.engine.plan.Inference;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Variant;
import adopting.simulation.Latency;

/** Engine settings with the defaults that most tests leave alone. */
public final class TestSettings {
  /** The default: rounds of the mean latency in the paper. */
  public static final Latency ROUNDS = new Latency(200, 200);

  private TestSettings() {}

  public static Settings of(
      Variant variant,
      boolean thresholds,
      Ordering ordering,
      int tableLimit,
      int nogoodLimit,
      long seed) {
    return new Settings(
        variant,
        thresholds,
        ordering,
        tableLimit,
        nogoodLimit,
        seed,
        new Inference(true, true),
        10_000,
        Tuning.DEFAULT);
  }
}

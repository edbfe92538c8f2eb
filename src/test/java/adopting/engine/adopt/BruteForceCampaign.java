package adopting.engine.adopt;

import adopting.engine.core.cost.Instance;
import adopting.engine.plan.Inference;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Variant;
import adopting.simulation.Latency;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Instances;
import adopting.testing.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Every variant against enumeration, on random problems with random settings under delays of 1 to
 * 1000. The argument is the number of problems; each is solved by every variant.
 */
public final class BruteForceCampaign {
  static final Latency WILD = new Latency(1, 1000);

  private static final int MOST_VARIABLES = 7;

  /** With graded costs and no thresholds, a few runs in 100,000 take millions of messages. */
  private static final long MOST_EVENTS = 200_000_000;

  private BruteForceCampaign() {}

  public static void main(String[] arguments) {
    int problems = Integer.parseInt(arguments[0]);
    int wrong = 0;
    for (int seed = 0; seed < problems; seed++) {
      for (String fault : faults(seed)) {
        System.out.println(fault);
        wrong++;
      }
    }
    System.out.println(problems * Variant.values().length + " runs, " + wrong + " wrong");
    System.exit(wrong == 0 ? 0 : 1);
  }

  /** The runs on the problem of this seed that did not prove its optimum. */
  static List<String> faults(long seed) {
    Instance instance = Instances.random(seed, MOST_VARIABLES);
    long optimum = Instances.optimum(instance);
    List<String> faults = new ArrayList<>();
    for (Variant variant : Variant.values()) {
      Settings settings = randomSettings(variant, seed);
      Run run =
          Run.of(
              Planner.plan(instance, settings),
              new SimulatedRuntime(WILD, seed),
              false,
              MOST_EVENTS);
      if (!run.proves(optimum)) {
        faults.add(
            "%s: optimum %d, bound %d, cost %d, quiescent %b"
                .formatted(settings, optimum, run.bound(), run.cost(), run.quiescent()));
      }
    }
    return faults;
  }

  /** Any settings without tables. */
  static Settings randomSettings(Variant variant, long seed) {
    SplittableRandom random = new SplittableRandom(31 * seed + variant.ordinal());
    return new Settings(
        variant,
        random.nextBoolean(),
        Ordering.values()[random.nextInt(Ordering.values().length)],
        0,
        new int[] {0, 4, Settings.AUTOMATIC}[random.nextInt(3)],
        seed,
        new Inference(random.nextBoolean(), random.nextBoolean()),
        0,
        Tuning.DEFAULT);
  }
}

package adopting.benchmark;

import adopting.jade.leak.Leak;
import adopting.wire.MalformedContentException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Prints what honest but curious parties, and the launcher, work out of private calendars. The
 * arguments are {@code PEOPLE MEETINGS SLOTS SECONDS}, and then settings such as {@code
 * table-limit=0} or {@code default}, each of which gets a row.
 */
public final class Leaks {
  private static final int SEEDS = 5;
  private static final int SIZES = 4;

  private Leaks() {}

  public static void main(String[] args) throws InterruptedException, MalformedContentException {
    if (args.length <= SIZES) {
      System.err.println(
          "bin/benchmark Leaks PEOPLE MEETINGS SLOTS SECONDS default|OPTION=VALUE...");
      System.exit(2);
    }
    Logger.getLogger("").getHandlers()[0].setLevel(Level.SEVERE);
    System.out.println(
        "| Setting | Entries | Whole calendars | Slots known to be free | Entries, by the launcher |\n|---|--:|--:|--:|--:|");
    for (String setting : List.of(args).subList(SIZES, args.length)) {
      Map<String, String> options = new HashMap<>(Map.of("timeout", args[3]));
      String[] pair = setting.split("=", 2);
      if (pair.length == 2) {
        options.put(pair[0], pair[1]);
      }
      List<Leak> leaks = new ArrayList<>();
      for (int seed = 1; seed <= SEEDS; seed++) {
        leaks.add(
            Leak.measure(
                Integer.parseInt(args[0]),
                Integer.parseInt(args[1]),
                Integer.parseInt(args[2]),
                seed,
                options));
      }
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f%% | %.1f of %.0f | %.0f%% | %.1f%% |%n",
          setting,
          100 * mean(leaks, Leak::entries),
          mean(leaks, Leak::whole),
          mean(leaks, Leak::calendars),
          100 * mean(leaks, Leak::free),
          100 * mean(leaks, Leak::launcher));
    }
    Runtime.getRuntime().halt(0);
  }

  private static double mean(List<Leak> leaks, ToDoubleFunction<Leak> figure) {
    return leaks.stream().mapToDouble(figure).average().orElseThrow();
  }
}

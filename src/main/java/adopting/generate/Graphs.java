package adopting.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** The shapes of generated problems. */
final class Graphs {
  record Edge(int low, int high) {}

  private Graphs() {}

  static long pairs(int nodes) {
    return (long) nodes * (nodes - 1) / 2;
  }

  /** So many distinct edges, every set as likely as any other, by Floyd's sampling. */
  static List<Edge> uniform(int nodes, int edges, Random random) {
    Set<Long> chosen = new HashSet<>();
    for (long last = pairs(nodes) - edges; last < pairs(nodes); last++) {
      if (!chosen.add(Math.floorMod(random.nextLong(), last + 1))) {
        chosen.add(last);
      }
    }
    return chosen.stream()
        .map(Graphs::edgeNumbered)
        .sorted(Comparator.comparingInt(Edge::low).thenComparingInt(Edge::high))
        .toList();
  }

  private static Edge edgeNumbered(long number) {
    int high = (int) ((1 + Math.sqrt(1 + 8.0 * number)) / 2);
    return new Edge((int) (number - pairs(high)), high);
  }

  /** Each node tied to the {@code width} nodes before it. */
  static List<Edge> band(int nodes, int width) {
    List<Edge> edges = new ArrayList<>();
    for (int high = 1; high < nodes; high++) {
      for (int low = Math.max(0, high - width); low < high; low++) {
        edges.add(new Edge(low, high));
      }
    }
    return edges;
  }

  /** Barabási and Albert's growth: each new node picks {@code links} others by their degree. */
  static List<Edge> scaleFree(int nodes, int links, Random random) {
    List<Edge> edges = band(Math.min(nodes, links + 1), links);
    for (int high = links + 1; high < nodes; high++) {
      Set<Integer> targets = new LinkedHashSet<>();
      while (targets.size() < links) {
        Edge edge = edges.get(random.nextInt(edges.size()));
        targets.add(random.nextBoolean() ? edge.low() : edge.high());
      }
      for (int low : targets) {
        edges.add(new Edge(low, high));
      }
    }
    return edges;
  }
}

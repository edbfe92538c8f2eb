package adopting.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Another tool that says what assignments cost. */
interface CostPeer {
  String FORBIDDEN = "-";
  String RAISES = "!";
  String FAILED = "failed";

  /** A file, and assignments of its first variables by position. */
  record Query(Path file, List<int[]> assignments) {}

  /** For each query a line with its totals, or one that starts with {@link #FAILED}. */
  List<String> totals(List<Query> queries, Workbench bench)
      throws IOException, InterruptedException;

  /** A command that is started once, on an adapter of src/test/peers and a list of the queries. */
  static CostPeer withAdapter(String commandLine, String adapter) {
    return (queries, bench) -> {
      Path list = Files.createTempFile(bench.folder(), "queries", ".txt");
      Files.write(
          list,
          queries.stream()
              .map(
                  query ->
                      query.file()
                          + "\t"
                          + query.assignments().stream()
                              .map(CostPeer::spelt)
                              .collect(Collectors.joining(",")))
              .toList());
      String source = Workbench.HOME.resolve("src/test/peers").resolve(adapter).toString();
      Timed process =
          bench.run(
              List.of(
                  "sh",
                  "-c",
                  "exec " + commandLine + " \"$1\" \"$2\"",
                  adapter,
                  source,
                  list.toString()),
              Duration.ofHours(1));
      List<String> lines = process.output().lines().toList();
      if (lines.size() != queries.size()) {
        throw new IllegalArgumentException(
            "`%s %s` answered for %s of %s files, and exited with %s"
                .formatted(commandLine, source, lines.size(), queries.size(), process.exit()));
      }
      return lines;
    };
  }

  /** toulbar2 takes one file at a time, and lists every assignment that is allowed. */
  static CostPeer toulbar2(String commandLine) {
    Pattern solution = Pattern.compile("solution\\((\\d+)\\): *([\\d ]+)");
    return (queries, bench) -> {
      List<String> lines = new ArrayList<>();
      for (Query query : queries) {
        Timed process =
            bench.run(
                List.of(
                    "sh",
                    "-c",
                    "exec " + commandLine + " \"$1\" -a -s",
                    "toulbar2",
                    query.file().toString()),
                Workbench.GRACE);
        Map<String, String> costs = new HashMap<>();
        int length = query.assignments().get(0).length;
        solution
            .matcher(process.output())
            .results()
            .forEach(
                found ->
                    costs.put(
                        String.join(
                            " ", List.of(found.group(2).split(" +", -1)).subList(0, length)),
                        found.group(1)));
        lines.add(
            process.exit() != 0 || !process.output().contains("end.")
                ? FAILED + ": exit " + process.exit()
                : query.assignments().stream()
                    .map(each -> costs.getOrDefault(spelt(each), FORBIDDEN))
                    .collect(Collectors.joining(" ")));
      }
      return lines;
    };
  }

  private static String spelt(int[] positions) {
    return Arrays.stream(positions).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }
}

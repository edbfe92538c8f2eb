package adopting.jade.fault;

import static java.nio.charset.StandardCharsets.UTF_8;

import adopting.Options;
import adopting.Solution;
import adopting.Status;
import adopting.format.ProblemFiles;
import adopting.jade.fault.HostProcesses.Remote;
import adopting.jade.launcher.job.JobSpec;
import adopting.jade.testing.TestLauncher;
import adopting.model.Problem;
import adopting.run.AgentRuntime;
import adopting.run.Driver;
import adopting.run.SolveListener;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/**
 * Times the proof of each file on two host processes, and then on three, of which one is killed
 * when half of that time has passed. The files take turns at which one, and have their position as
 * seed.
 */
public final class LostHostBenchmark {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private LostHostBenchmark() {}

  public static void main(String[] files) throws IOException {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    double undisturbed = 0;
    double disturbed = 0;
    try (HostProcesses hosts = new HostProcesses(Files.createTempDirectory("adopting-hosts"))) {
      for (int seed = 0; seed < files.length; seed++) {
        Problem problem = ProblemFiles.read(Path.of(files[seed]));
        Solution whole = solve(problem, seed, hosts, Optional.empty());
        Solution cut =
            solve(problem, seed, hosts, Optional.of(whole.metrics().elapsed().dividedBy(2)));
        if (whole.status() != Status.OPTIMAL || !cut.bound().equals(whole.cost())) {
          throw new AssertionError(files[seed] + " gave " + whole + " and " + cut);
        }
        undisturbed += seconds(whole);
        disturbed += seconds(cut);
        out.printf(
            Locale.ROOT,
            "%s: %.1f s undisturbed, %.1f s with %d lost%n",
            files[seed],
            seconds(whole),
            seconds(cut),
            cut.metrics().recoveries());
      }
    }
    out.printf(Locale.ROOT, "ratio %.2f%n", disturbed / undisturbed);
    System.exit(0);
  }

  /** Every run gets new processes, so that none has the advantage of compiled code. */
  private static Solution solve(
      Problem problem, int seed, HostProcesses hosts, Optional<Duration> killAfter) {
    int count = killAfter.isPresent() ? 3 : 2;
    hosts.exactly(0);
    Remote victim = hosts.exactly(count).get(seed % count);
    Options options = Options.builder().seed(seed).build();
    long start = System.nanoTime();
    SolveListener killer =
        new SolveListener() {
          private boolean killed;

          @Override
          public synchronized boolean cancelled() {
            if (!killed
                && killAfter
                    .filter(time -> System.nanoTime() - start > time.toNanos())
                    .isPresent()) {
              killed = true;
              hosts.kill(victim);
            }
            return false;
          }
        };
    try (TestLauncher launcher = new TestLauncher(count, PATIENCE);
        AgentRuntime runtime =
            launcher.newRuntime(JobSpec.newConversation(), options, Optional.empty())) {
      return new Driver(runtime, options).solve(problem, killer).solution();
    }
  }

  private static double seconds(Solution solution) {
    return solution.metrics().elapsed().toMillis() / 1000.0;
  }
}

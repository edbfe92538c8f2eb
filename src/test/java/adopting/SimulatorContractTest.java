package adopting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import adopting.model.Problem;
import adopting.testing.Problems;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SimulatorContractTest extends RuntimeContract {
  @Test
  void theReportedLimitsRepeatTheRun() {
    Problem problem = Problems.graded(22, 0.8, 1);
    Solution first = solver.solve(problem, options(0).build());
    Limits used = first.limits().orElseThrow();
    Solution again =
        solver.solve(
            problem,
            options(0).tableLimit(used.tableLimit()).nogoodLimit(used.nogoodLimit()).build());
    assertThat(first.metrics().messagesByKind().get("nogood")).isPositive();
    assertThat(again.limits()).contains(used);
    assertThat(again.metrics().checks()).isEqualTo(first.metrics().checks());
    assertThat(again.metrics().messagesByKind()).isEqualTo(first.metrics().messagesByKind());
  }

  @Override
  Options.Builder options(long seed) {
    return Options.builder().runtime(Backend.SIMULATOR).latency(1, 1000).seed(seed);
  }

  @Override
  int samples() {
    return 150;
  }

  @Test
  void sameSeedGivesTheSameRunWithOrWithoutATimeLimit() {
    Problem problem = Problems.graded(10, 0.4, 5);
    Options.Builder options = options(7).tableLimit(9);
    assertThat(solver.solve(problem, options.build()).metrics())
        .usingRecursiveComparison()
        .ignoringFields("elapsed")
        .isEqualTo(solver.solve(problem, options.timeout(Duration.ofDays(1)).build()).metrics());
  }

  @Test
  void closingTheSolverEndsItsJobs() {
    Solver own = new Solver();
    Job job = own.start(Problems.graded(60, 0.4, 1), options(0).tableLimit(9).build());
    own.close();
    assertThat(job.isDone()).isTrue();
    assertThatIllegalStateException().isThrownBy(() -> own.open(options(0).build()));
  }

  @Test
  @Timeout(60)
  void listenersOfTwoJobsMayBothCloseTheSolver() throws InterruptedException {
    Solver own = new Solver();
    Problem endless = Problems.graded(60, 0.4, 1);
    Options small = options(0).tableLimit(100).build();
    List<Job> jobs = List.of(own.start(endless, small), own.start(endless, small));
    Phaser bothListening = new Phaser(jobs.size());
    for (Job job : jobs) {
      AtomicInteger calls = new AtomicInteger();
      Thread caller = Thread.currentThread();
      job.onProgress(
          progress -> {
            if (!Thread.currentThread().equals(caller) && calls.incrementAndGet() == 1) {
              bothListening.arriveAndAwaitAdvance();
              own.close();
            }
          });
    }
    for (Job job : jobs) {
      assertThat(job.await().status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
    }
  }

  @Test
  void listenerThatThrowsIsDroppedAndHarmsNothing() throws InterruptedException {
    AtomicInteger calls = new AtomicInteger();
    Job job = solver.start(Problems.graded(8, 0.5, 1), options(0).build());
    job.onProgress(
        progress -> {
          calls.incrementAndGet();
          throw new UnsupportedOperationException("as the test intends");
        });
    assertThat(job.await().status()).isEqualTo(Status.OPTIMAL);
    assertThat(calls).hasValue(1);
  }
}

package adopting.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * One whole process, from its start to its exit.
 *
 * @param exit {@link #KILLED} if it outlived its limit
 * @param peakBytes its peak resident memory; 0 where the system does not tell
 */
record Timed(int exit, double seconds, long peakBytes, String output) {
  static final int KILLED = -1;
  private static final int SAMPLE_MILLIS = 20;

  static Timed run(
      List<String> command, Map<String, String> environment, Duration limit, Path folder)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile(folder, "output", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      long peak = 0;
      boolean ended = false;
      while (!ended && System.nanoTime() - start < limit.toNanos()) {
        peak = Math.max(peak, peakSoFar(process));
        ended = process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Timed(
          ended ? process.exitValue() : KILLED, seconds, peak, Files.readString(output));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
  }

  private static long peakSoFar(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException e) {
      return 0; // It has just ended, or this is not Linux.
    }
  }
}

package adopting.benchmark;

import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.generate.Generators;
import adopting.model.Problem;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Reads a small file and one ten times its size in each format, and prints how time, allocation and
 * retained memory grow. The optional argument is the smaller size in MB, 10 by default.
 */
public final class ReadingBenchmark {
  private static final int VALUES = 10;
  private static final int PROBE_VARIABLES = 500;
  private static final double MEGABYTE = 1e6;

  private record Reading(double size, double seconds, double allocated, double retained) {}

  private ReadingBenchmark() {}

  public static void main(String[] args) throws IOException {
    int megabytes = args.length > 0 ? Integer.parseInt(args[0]) : 10;
    Path file = Files.createTempFile("reading", null);
    System.out.println("| Format | File, MB | Processor time, s | Allocated, MB | Retained, MB |");
    System.out.println("|---|---|---|---|---|");
    try {
      for (Format format : Format.values()) {
        write(PROBE_VARIABLES, format, file);
        int variables = (int) (PROBE_VARIABLES * megabytes * MEGABYTE / (double) Files.size(file));
        write(variables, format, file);
        // A cold compiler would flatter the ratio.
        for (int warmUp = 0; warmUp < 3; warmUp++) {
          ProblemFiles.read(file);
        }
        Reading small = read(file);
        write(10 * variables, format, file);
        Reading large = read(file);
        System.out.println(
            String.join(
                " | ",
                "| " + format,
                growth(small.size(), large.size()),
                growth(small.seconds(), large.seconds()),
                growth(small.allocated(), large.allocated()),
                growth(small.retained(), large.retained()) + " |"));
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void write(int variables, Format format, Path file) throws IOException {
    ProblemFiles.write(Generators.band(variables, VALUES, 9, 1), format, file);
  }

  private static Reading read(Path file) throws IOException {
    com.sun.management.ThreadMXBean thread =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long heap = liveHeap();
    long allocated = thread.getCurrentThreadAllocatedBytes();
    long start = processorTime();
    Problem problem = ProblemFiles.read(file);
    double seconds = (processorTime() - start) / 1e9;
    try {
      return new Reading(
          (double) Files.size(file) / MEGABYTE,
          seconds,
          (double) (thread.getCurrentThreadAllocatedBytes() - allocated) / MEGABYTE,
          (double) (liveHeap() - heap) / MEGABYTE);
    } finally {
      Reference.reachabilityFence(problem);
    }
  }

  private static long processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  private static long liveHeap() {
    // A collector may leave dead objects in place for up to three collections.
    for (int collection = 0; collection < 4; collection++) {
      ManagementFactory.getMemoryMXBean().gc();
    }
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static String growth(double small, double large) {
    return String.format(Locale.ROOT, "%.1f to %.1f (%.1fx)", small, large, large / small);
  }
}

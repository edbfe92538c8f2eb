package adopting.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.cli.Main;
import adopting.format.text.Compression;
import adopting.format.text.Limit;
import adopting.testing.RandomYaml;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small files that expand without end must meet a limit before they fill a small heap. */
@Tag("slow")
class SmallHeapTest {
  private static final List<String> BODIES =
      List.of(
          "return sum(range(10 ** 12))",
          "return len([0] * 10 ** 12)",
          "return len('ab' * 10 ** 12)",
          "t = 0~for i in range(9999):«for j in range(9999):«t += 1»»~return t",
          "t = 0~for i in range(9999):«for j in range(9999):«t += vs[0] * j»»~return t",
          "t = []~for i in range(9999):«for j in range(9999):«t.append([v + j for v in vs])»»~return 0",
          "return len([(i, j) for i in range(9999) for j in range(9999)])",
          "return len({(i, j): i for i in range(9999) for j in range(9999)})",
          "t = [1]~for i in range(99):«t = t + t»~return len(t)",
          "t = 'a'~for i in range(99):«t = t.replace('a', 'aaaaaaaa')»~return len(t)",
          "t = [1]~for i in range(99):«t = [t, t]»~return t == t",
          "t = []~t.append(t)~return t == t",
          "t = sum(vs)~for i in range(99):«t = t * t % 7»~return t",
          "return len(list(itertools.permutations(vs)))",
          "return len(list(itertools.product(vs, repeat=10 ** 9)))",
          "t = 0~for i in range(20000):«t += 1»~return sorted(vs[:9])[t % 9]");

  @TempDir Path folder;

  @Test
  void loopsAndArchivesAreRefusedByALimit() throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                "--json"));
    for (String body : BODIES) {
      command.add(
          Files.writeString(
                  folder.resolve(command.size() + ".yaml"), RandomYaml.overList(30, 3, body))
              .toString());
    }
    for (Compression packing : Compression.values()) {
      byte[] member = Samples.packed(packing, " ".repeat(1 << 22).getBytes(UTF_8));
      Path file = folder.resolve("large" + packing.extension());
      try (OutputStream out = Files.newOutputStream(file)) {
        for (long size = 0; size <= 4 * Limit.BYTES.max(); size += 1 << 22) {
          out.write(member);
        }
      }
      command.add(file.toString());
    }
    Path results = folder.resolve("results");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(results.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readAllLines(results))
        .hasSize(BODIES.size() + Compression.values().length)
        .allSatisfy(result -> assertThat(result).contains("INVALID", "past the limit"));
  }
}

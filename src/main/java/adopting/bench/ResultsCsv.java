package adopting.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import adopting.Options;
import adopting.io.AtomicFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The CSV file: one line for each trial, written as soon as the trial has ended. */
final class ResultsCsv {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final Path file;
  private final Map<Trial, Run> runs = new LinkedHashMap<>();

  private ResultsCsv(Path file) {
    this.file = file;
  }

  /** Resumes an earlier file or starts a new one. Any other file is refused, and left as it is. */
  static ResultsCsv open(Path file) throws IOException {
    ResultsCsv csvFile = new ResultsCsv(file);
    String text = Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    String rows = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    if (!rows.isEmpty()) {
      csvFile.read(rows);
    }
    try {
      csvFile.rewrite();
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return csvFile;
  }

  /** The recorded run of this trial, unless it is worth running again under these options. */
  Optional<Run> reusable(Trial trial, Options options) {
    return Optional.ofNullable(runs.get(trial)).filter(run -> run.isReusableUnder(options));
  }

  void record(Run run) throws IOException {
    if (runs.put(run.trial(), run) == null) {
      Files.writeString(file, line(CsvRows.cells(run)), StandardOpenOption.APPEND);
    } else {
      rewrite();
    }
  }

  private void read(String text) throws IOException {
    List<String> lines = text.lines().toList();
    if (!(lines.get(0) + "\n").equals(line(CsvRows.HEADER))) {
      throw new IllegalArgumentException(
          file + " exists and was not written by bench; move it, or name another with --output");
    }
    // A last line without an end was cut short by a kill, and its trial will run again.
    int whole = text.endsWith("\n") ? lines.size() : lines.size() - 1;
    for (int i = 1; i < whole; i++) {
      try (CSVParser parser = CSVParser.parse(lines.get(i), CSVFormat.DEFAULT)) {
        parser.stream().map(row -> CsvRows.run(row.toList())).forEach(r -> runs.put(r.trial(), r));
      } catch (IllegalArgumentException | UncheckedIOException e) {
        throw new IllegalArgumentException(
            file + ":" + (i + 1) + ": " + e.getMessage() + "; mend or delete the line", e);
      }
    }
  }

  private void rewrite() throws IOException {
    AtomicFile.write(
        file,
        out -> {
          out.write(line(CsvRows.HEADER));
          for (Run run : runs.values()) {
            out.write(line(CsvRows.cells(run)));
          }
        });
  }

  private static String line(List<String> cells) {
    return CSVFormat.DEFAULT.format(cells.toArray()) + "\n";
  }
}

package adopting.format;

import adopting.format.plain.AdoptWriter;
import adopting.format.plain.WcspWriter;
import adopting.format.text.Compression;
import adopting.format.xcsp.XcspWriter;
import adopting.format.yaml.YamlWriter;
import adopting.io.AtomicFile;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Reads and writes problem files. The format, the encoding and the packing (gzip, bzip2 or xz) are
 * told from the content. Reading runs no code from a file and opens nothing that a file refers to.
 */
public final class ProblemFiles {
  private ProblemFiles() {}

  /**
   * Reads a file. Costs whose totals cannot be added exactly are rounded: see {@link
   * Problem#roundingError}.
   *
   * @throws InvalidProblemException if it is missing, unreadable or wrong; the message gives the
   *     file, the line and the cause
   */
  public static Problem read(Path file) {
    return read(Source.file(file));
  }

  /**
   * Reads a file, a stream or a text.
   *
   * @throws InvalidProblemException as {@link #read(Path)} does
   */
  public static Problem read(Source source) {
    return readTogether(List.of(source));
  }

  /**
   * Reads one problem that is spread over several YAML files, or stands in one file of any format.
   *
   * @throws InvalidProblemException as {@link #read(Path)} does
   */
  public static Problem readTogether(List<Source> sources) {
    if (sources.isEmpty()) {
      throw new InvalidProblemException("no problem file is given");
    }
    return ProblemReader.read(sources);
  }

  /**
   * Writes a file in UTF-8, packed if its name ends in {@code .gz}, {@code .bz2} or {@code .xz}.
   * The file is replaced only once it is complete.
   *
   * @return a sentence for each thing that the format could not keep as it was, such as names, or
   *     the sign and scale of costs; the best assignments stay the best
   * @throws InvalidProblemException if the format cannot hold the problem at all
   */
  public static List<String> write(Problem problem, Format format, Path file) throws IOException {
    Optional<Compression> packing = Compression.ofFileName(file.toString());
    try (AtomicFile atomic = AtomicFile.open(file)) {
      List<String> notes;
      OutputStream bytes =
          packing.isPresent() ? packing.get().pack(atomic.stream()) : atomic.stream();
      try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
        notes = write(problem, format, out);
      }
      atomic.commit();
      return notes;
    }
  }

  /**
   * Writes the text of a file, and leaves the writer open.
   *
   * @return as {@link #write(Problem, Format, Path)} does
   * @throws InvalidProblemException before writing anything, if the format cannot hold the problem
   */
  public static List<String> write(Problem problem, Format format, Writer out) throws IOException {
    return switch (format) {
      case ADOPT -> AdoptWriter.write(problem, out);
      case WCSP -> WcspWriter.write(problem, out);
      case XCSP -> XcspWriter.write(problem, out);
      case YAML -> YamlWriter.write(problem, out);
    };
  }
}

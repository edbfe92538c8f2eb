package adopting.format;

import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads and writes problem files. The format, the encoding and gzip are told from the content.
 * Reading runs no code from a file and opens nothing that a file refers to.
 */
public final class ProblemFiles {
  private ProblemFiles() {}

  /**
   * Reads a file.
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
    return Reading.read(sources);
  }
}

package adopting.cli;

import static adopting.cli.Arguments.option;

import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.format.Source;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;

/** One problem named on the command line: a file, standard input, or files that are merged. */
record Input(List<String> files, Optional<Format> format) {
  static final String STANDARD_INPUT = "-";

  static Option formatOption() {
    return option("format", "NAME", "read as adopt, wcsp, xcsp or yaml (default: by content)");
  }

  static Option mergeOption() {
    return option("merge", "", "read all the YAML files as one problem");
  }

  /** One input for each file, or a single input under {@code --merge}. */
  static List<Input> of(List<String> files, Arguments arguments) {
    if (Collections.frequency(files, STANDARD_INPUT) > 1) {
      throw new IllegalArgumentException("standard input (-) can be read only once");
    }
    Optional<Format> format = arguments.value("format").map(Format::named);
    if (arguments.has("merge")) {
      return List.of(new Input(files, format));
    }
    return files.stream().map(file -> new Input(List.of(file), format)).toList();
  }

  /** The one problem that a command works on. */
  static Input single(List<String> files, Arguments arguments, String command) {
    if (files.isEmpty() || (files.size() > 1 && !arguments.has("merge"))) {
      throw new IllegalArgumentException(
          "%s needs one problem file, or several with --merge; see adopting %s --help"
              .formatted(command, command));
    }
    return of(files, arguments).get(0);
  }

  /** The path as given; of merged files, the first. */
  String name() {
    return files.get(0);
  }

  Problem read(InputStream standardInput) {
    List<Source> sources = new ArrayList<>();
    for (String file : files) {
      Source source =
          file.equals(STANDARD_INPUT)
              ? Source.stream("standard input", standardInput)
              : Source.file(path(file));
      sources.add(format.isPresent() ? source.as(format.get()) : source);
    }
    return ProblemFiles.readTogether(sources);
  }

  private static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new InvalidProblemException(file + ": " + e.getReason(), e);
    }
  }
}

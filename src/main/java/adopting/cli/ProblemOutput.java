package adopting.cli;

import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.model.Problem;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where a command writes a problem: a file, or standard output. */
record ProblemOutput(Optional<String> file, Format format) {
  /** The format is the one stated, else that of the file's extension; YAML on standard output. */
  static ProblemOutput of(Optional<String> target, Optional<String> stated, String option) {
    Optional<String> file = target.filter(name -> !name.equals(Input.STANDARD_INPUT));
    if (stated.isPresent() || file.isEmpty()) {
      return new ProblemOutput(file, stated.map(Format::named).orElse(Format.YAML));
    }
    String error =
        "`%s` does not end in .yaml, .xml or .wcsp; name the format with %s"
            .formatted(file.get(), option);
    return new ProblemOutput(
        file, Format.ofFileName(file.get()).orElseThrow(() -> new IllegalArgumentException(error)));
  }

  /** Writes the problem, and says on standard error what the format could not keep. */
  void write(Problem problem, Terminal terminal) throws IOException {
    List<String> notes;
    if (file.isPresent()) {
      notes = ProblemFiles.write(problem, format, Path.of(file.get()));
    } else {
      Writer out =
          new BufferedWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8));
      notes = ProblemFiles.write(problem, format, out);
      out.flush();
    }
    notes.forEach(note -> terminal.warn("note: " + note));
  }
}

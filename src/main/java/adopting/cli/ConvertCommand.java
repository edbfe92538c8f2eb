package adopting.cli;

import static adopting.cli.Arguments.option;

import adopting.run.ExitCode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;

/** {@code adopting convert}: writes a problem in another format. */
final class ConvertCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "convert",
        "FILE [TARGET] [options]",
        "Write a problem in another format, and say what that format cannot keep.",
        List.of(
            "adopting convert meetings.yaml meetings.wcsp",
            "adopting convert rota.xml --to yaml",
            "adopting convert --merge problem.yaml agents.yaml --output whole.xml.gz"));
  }

  @Override
  public List<Option> options() {
    String formats =
        "write yaml, xcsp, wcsp or adopt (default: by the target's extension, or yaml)";
    return List.of(
        option("to", "NAME", formats),
        option("output", "FILE", "the target (default: standard output)"),
        Input.formatOption(),
        Input.mergeOption());
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) throws IOException {
    List<String> files = arguments.operands();
    Optional<String> target = arguments.value("output");
    // With --merge the last file is one more input, which must not be overwritten.
    if (target.isEmpty() && files.size() == 2 && !arguments.has("merge")) {
      target = Optional.of(files.get(1));
      files = files.subList(0, 1);
    }
    Input input = Input.single(files, arguments, usage().name());
    ProblemOutput output = ProblemOutput.of(target, arguments.value("to"), "--to");
    output.write(input.read(terminal.in()), terminal);
    return ExitCode.DONE;
  }
}

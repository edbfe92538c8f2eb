package adopting.cli;

import adopting.Options;
import adopting.Progress;
import adopting.compile.CompiledProblem;
import adopting.engine.plan.Plan;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.run.Deadline;
import adopting.run.ExitCode;
import adopting.run.RuntimeHandle;
import adopting.run.SolveListener;
import adopting.run.SolveOption;
import adopting.run.SolveResult;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** {@code adopting solve}: solves files in turn, on one platform. */
final class SolveCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "solve",
        "FILE... [options]",
        "Solve problem files (XCSP, YAML, WCSP or ADOPT text; - is standard input).",
        List.of(
            "adopting solve meetings.yaml",
            "adopting solve big.wcsp --timeout 10 --report big.html",
            "adopting solve rota.xml --explain",
            "adopting solve problems/* --runtime simulator --algorithm Yos --latency 150..250 --json"));
  }

  @Override
  public org.apache.commons.cli.Options options() {
    org.apache.commons.cli.Options options = new org.apache.commons.cli.Options();
    for (SolveOption option : SolveOption.values()) {
      options.addOption(Arguments.option(option));
    }
    return Input.declare(SolveOutputs.declare(options));
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) throws IOException {
    if (arguments.operands().isEmpty()) {
      throw new IllegalArgumentException("solve needs a problem file; see adopting solve --help");
    }
    Options options = arguments.solveOptions(Options.defaults());
    List<Input> inputs = Input.of(arguments.operands(), arguments);
    IneffectiveOptions.warn(arguments, List.of(options), terminal);
    ExitCode code = ExitCode.DONE;
    try (SolveOutputs outputs = new SolveOutputs(arguments, terminal)) {
      outputs.open();
      RuntimeHandle.prepare(options);
      for (Input input : inputs) {
        SolveResult result = new FileSolve(input, outputs, terminal).run(options);
        outputs.add(input.name(), result);
        code = code.or(ExitCode.of(result.solution().status()));
      }
      outputs.commit();
    }
    return code;
  }

  /** The solve of one input. */
  private static final class FileSolve implements SolveListener {
    private final Input input;
    private final SolveOutputs outputs;
    private final Terminal terminal;
    private final ProgressLine line;

    FileSolve(Input input, SolveOutputs outputs, Terminal terminal) {
      this.input = input;
      this.outputs = outputs;
      this.terminal = terminal;
      this.line = new ProgressLine(terminal);
    }

    SolveResult run(Options options) {
      if (cancelled()) {
        return SolveResult.stopped(options);
      }
      try (line;
          RuntimeHandle runtime = new RuntimeHandle(options, outputs.observer())) {
        Optional<Problem> problem =
            new Deadline(Optional.empty(), this::cancelled).within(() -> input.read(terminal.in()));
        return problem.isPresent()
            ? runtime.solve(problem.get(), this)
            : SolveResult.stopped(options);
      } catch (InvalidProblemException e) {
        return SolveResult.invalid(options, String.valueOf(e.getMessage()));
      } catch (RuntimeException | Error e) {
        return SolveResult.failed(options, e);
      }
    }

    @Override
    public boolean cancelled() {
      return terminal.interrupted().getAsBoolean();
    }

    @Override
    public void planned(CompiledProblem compiled, Plan plan) {
      outputs.beginTrace(input.name(), compiled, plan);
    }

    @Override
    public void progress(Progress progress) {
      line.show(progress);
    }
  }
}

package adopting.cli;

import static adopting.cli.Arguments.option;

import adopting.Options;
import adopting.Progress;
import adopting.Steadiness;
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
import adopting.run.SteadySolver;
import adopting.run.Trace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;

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
            "adopting solve rota.xml --from monday.json --change-price 2",
            "adopting solve problems/* --runtime simulator --algorithm Yos --latency 150..250 --json"));
  }

  @Override
  public List<Option> options() {
    List<Option> options = new ArrayList<>();
    for (SolveOption option : SolveOption.values()) {
      options.add(option(option));
    }
    options.addAll(SteadyOptions.options());
    options.addAll(SolveOutputs.options());
    options.addAll(List.of(Input.formatOption(), Input.mergeOption()));
    return options;
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) throws IOException {
    if (arguments.operands().isEmpty()) {
      throw new IllegalArgumentException("solve needs a problem file; see adopting solve --help");
    }
    Options options = arguments.solveOptions(Options.defaults());
    List<Input> inputs = Input.of(arguments.operands(), arguments);
    SteadyOptions steady = new SteadyOptions(arguments);
    IneffectiveOptions.warn(arguments, List.of(options), terminal);
    ExitCode code = ExitCode.DONE;
    ProgressLine line = new ProgressLine(terminal);
    try (SolveOutputs outputs = new SolveOutputs(arguments, terminal)) {
      outputs.open();
      RuntimeHandle.prepare(options);
      for (Input input : inputs) {
        SolveResult result = new FileSolve(input, steady, outputs, terminal, line).run(options);
        outputs.add(input.name(), result);
        code = code.or(ExitCode.of(result.solution().status()));
      }
      outputs.commit();
    }
    return code;
  }

  /** The solve of one input. */
  private record FileSolve(
      Input input, SteadyOptions steady, SolveOutputs outputs, Terminal terminal, ProgressLine line)
      implements SolveListener {
    SolveResult run(Options options) {
      if (cancelled()) {
        return SolveResult.stopped(options);
      }
      try (line;
          RuntimeHandle runtime =
              new RuntimeHandle(options, outputs.trace().map(Trace::observer))) {
        Optional<Problem> problem =
            new Deadline(Optional.empty(), this::cancelled).within(() -> input.read(terminal.in()));
        if (problem.isEmpty()) {
          return SolveResult.stopped(options);
        }
        Optional<Steadiness> steadiness = steady.of(problem.get(), input.name(), terminal.in());
        return new SteadySolver(runtime, options).solve(problem.get(), steadiness, this);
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
      outputs.trace().ifPresent(trace -> trace.begin(input.name(), compiled, plan));
    }

    @Override
    public void progress(Progress progress) {
      line.show(progress);
    }
  }
}

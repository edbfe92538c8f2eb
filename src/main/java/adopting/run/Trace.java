package adopting.run;

import adopting.compile.CompiledProblem;
import adopting.engine.core.message.Envelope;
import adopting.engine.plan.Plan;
import adopting.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A trace file, which replaces an older one when it is closed, if a search began. */
public final class Trace implements AutoCloseable {
  private final AtomicFile file;
  private final TraceWriter writer;
  private boolean begun;

  public Trace(Path path) throws IOException {
    file = AtomicFile.open(path);
    writer = new TraceWriter(file.writer());
  }

  /** What a runtime shows its messages to. */
  public Consumer<Envelope> observer() {
    return writer;
  }

  /** Starts the messages of a problem; see {@link SolveListener#planned}. */
  public void begin(String problemFile, CompiledProblem compiled, Plan plan) {
    List<String> names = new ArrayList<>();
    for (int node = 0; node < plan.size(); node++) {
      int variable = plan.variableOf()[node];
      names.add(
          variable == Plan.EXTRA
              ? "constraints of " + compiled.parties().get(plan.ownerOf()[node])
              : compiled.problem().variables().get(variable).name());
    }
    writer.begin(problemFile, names);
    begun = true;
  }

  @Override
  public void close() throws IOException {
    try (file) {
      writer.close();
      if (begun) {
        file.commit();
      }
    }
  }
}

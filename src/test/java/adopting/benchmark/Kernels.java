package adopting.benchmark;

import adopting.engine.core.message.BoundTable;
import adopting.engine.core.message.Feedback;
import adopting.engine.core.message.Message;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.core.nogood.NogoodStore;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.core.table.CostTable;
import adopting.engine.core.table.Elimination;
import adopting.engine.core.table.ParallelExecutor;
import adopting.wire.Compact;
import adopting.wire.MalformedContentException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The engine's inner loops under JMH, whose options it takes: try {@code -prof gc}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
public class Kernels {
  private static final int VALUES = 3;
  private static final int ANCESTORS = 24;
  private static final int STORED = 100_000;
  private static final int[] BUCKET = IntStream.range(0, 13).toArray();

  private final Random random = new Random(1);
  private final NogoodStore store = new NogoodStore(2 * STORED);
  private final List<int[]> views = Stream.generate(this::view).limit(1024).toList();
  private final ValuedNogood left = nogood(NodeSet.range(30, 35), views.get(0));
  private final ValuedNogood right = nogood(NodeSet.range(36, 40), views.get(0));
  private final List<CostTable> bucket = Stream.generate(() -> table(8)).limit(6).toList();
  private final Message nogoodMessage = new Feedback(left, false, 1);
  private final Message tableMessage = new BoundTable(0, 0, table(12));
  private final byte[] nogoodBytes = Compact.encode(Message.class, nogoodMessage);
  private final byte[] tableBytes = Compact.encode(Message.class, tableMessage);
  private int turn;

  public static void main(String[] args) throws Exception {
    Main.main(args);
  }

  @Setup
  public void fillStore() {
    Stream.generate(() -> nogood(NodeSet.range(30, 40), view())).limit(STORED).forEach(store::add);
  }

  /** Two nogoods of about 15 assignments. */
  @Benchmark
  public ValuedNogood sumInference() {
    return left.sum(right);
  }

  /** All that fit one view, among 100,000. */
  @Benchmark
  public void storeLookup(Blackhole sink) {
    int[] view = views.get(turn++ & (views.size() - 1));
    store.forEachFitting(variable -> view[variable], sink::consume);
  }

  /** Six tables over 13 variables, into one of 531,441 entries, on one core. */
  @Benchmark
  public CostTable tableElimination() {
    int[] kept = IntStream.range(0, BUCKET.length - 1).toArray();
    Elimination elimination = new Elimination(bucket, BUCKET, kept, variable -> VALUES);
    while (!elimination.isDone()) {
      elimination.advance(new ParallelExecutor() {});
    }
    return elimination.result(0);
  }

  @Benchmark
  public byte[] encodeNogood() {
    return Compact.encode(Message.class, nogoodMessage);
  }

  @Benchmark
  public Message decodeNogood() throws MalformedContentException {
    return Compact.decode(Message.class, nogoodBytes);
  }

  /** 531,441 entries. */
  @Benchmark
  public byte[] encodeTable() {
    return Compact.encode(Message.class, tableMessage);
  }

  @Benchmark
  public Message decodeTable() throws MalformedContentException {
    return Compact.decode(Message.class, tableBytes);
  }

  private int[] view() {
    return random.ints(ANCESTORS, 0, VALUES).toArray();
  }

  private ValuedNogood nogood(NodeSet references, int[] view) {
    int[] variables = IntStream.range(0, ANCESTORS).filter(v -> random.nextInt(8) < 5).toArray();
    return new ValuedNogood(
        references, 1 + random.nextInt(1000), Context.of(variables, v -> view[v]));
  }

  /** Over the bucket's last variable, and others at random. */
  private CostTable table(int arity) {
    int last = BUCKET.length - 1;
    IntStream others = random.ints(0, last).distinct().limit(arity - 1L).sorted();
    int[] scope = IntStream.concat(others, IntStream.of(last)).toArray();
    int[] sizes = Elimination.sizesOf(scope, variable -> VALUES);
    return CostTable.of(scope, sizes, random.longs(CostTable.count(sizes), 0, 1000).toArray(), 0);
  }
}

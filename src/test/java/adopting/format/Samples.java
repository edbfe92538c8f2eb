package adopting.format;

import adopting.Backend;
import adopting.Options;
import adopting.Solution;
import adopting.Solver;
import adopting.format.text.Compression;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.testing.Problems;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** A small file of each format, which between them use every feature, and ways to compare. */
final class Samples {
  static final String ADOPT =
      """
      # A triangle, décidé
      AGENT 1
      VARIABLE 0 1 2
      VARIABLE 1 1 2
      VARIABLE 2 1 2
      CONSTRAINT 0 1 5
      NOGOOD 0 0
      NOGOOD 1 1
      CONSTRAINT 1 2 3
      NOGOOD 0 0
      NOGOOD 1 1
      CONSTRAINT 0 2
      NOGOOD 0 0
      NOGOOD 1 1
      """;

  static final String WCSP =
      """
      sample 3 3 5 20
      3 3 3
      0 2 0
      1 0 0 2
      0 4
      1 25
      -2 0 1 1 3
      0 0 0
      1 1 0
      2 2 19
      2 1 2 7 -1
      3 0 1 2 0 1
      2 0 0 6
      """;

  static final String XCSP =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <instance>
        <presentation name="sample" maximize="true" format="XCSP 2.1_FRODO"/>
        <agents nbAgents="9"><agent name="Zoé"/><agent name="Bob"/></agents>
        <domains>
          <domain name="D">1..2 4</domain>
        </domains>
        <variables>
          <variable name="café" domain="D" agent="Zoé"/>
          <variable name="x1_2" domain="D" agent="Bob"/>
          <variable name="z" domain="D"/>
        </variables>
        <predicates>
          <predicate name="P">
            <parameters>int A int B int C</parameters>
            <expression><functional>ne(add(A, C), B)</functional></expression>
          </predicate>
        </predicates>
        <functions>
          <function name="F" return="int">
            <parameters>int A</parameters>
            <expression><functional>if(gt(A, 1), mul(A, 2), 0)</functional></expression>
          </function>
          <function name="unused"><expression><functional>if(</functional></expression></function>
        </functions>
        <constraints>
          <constraint name="soft" scope="café x1_2" reference="R" agent="PUBLIC"/>
          <constraint name="hard" scope="x1_2 z" reference="S" agent="Bob"/>
          <constraint name="p" scope="café z" reference="P"><parameters>café z 3</parameters></constraint>
          <constraint name="f" scope="z" reference="F"><parameters>z</parameters></constraint>
          <constraint name="all" scope="café x1_2 z" reference="global:allDifferent"/>
          <constraint name="sum" scope="café z" reference="global:weightedSum">
            <parameters>[ {2 café} {-1 z} ] <le/> 3</parameters>
          </constraint>
        </constraints>
        <relations>
          <relation name="R" arity="2" semantics="soft" defaultCost="-1">2.5: 1 2|2 1|
            -infinity: 4 1|9 9|7: 1 1</relation>
          <relation name="S" arity="2" semantics="conflicts">4 1</relation>
        </relations>
      </instance>
      """;

  static final String YAML =
      """
      name: sample
      domains:
        colours:
          values: [rosé, 'dark green']
        levels:
          values: [1 .. 3]
        switch:
          values: [on, off]
      external_variables:
        night:
          domain: switch
          initial_value: on
      variables:
        café: &coloured
          domain: colours
        x1_2:
          <<: *coloured
          agent: Bob
        level:
          domain: levels
          cost_function: 0.5 * level
      constraints:
        table:
          type: extensional
          variables: [café, x1_2]
          default: 4
          values:
            1: rosé 'dark green' | 'dark green'
              rosé
            .inf: rosé rosé
        body:
          type: intention
          function: |
            if night and café == 'rosé':
                wanted = 3
            else:
                wanted = 2
            return 2 * abs(level - wanted)
      agents: [Zoé, Bob]
      distribution_hints:
        must_host:
          Zoé: [café, level]
      objective: min
      """;

  /** The global functions of WCSP, and a wide shared table. */
  static final String GLOBALS =
      """
    globals 4 3 5 50
    2 2 3 3
    3 1 2 3 -1 salldiff var 4
    2 0 1 -1 knapsack 1 1 2
    2 2 3 -1 knapsackp 2 1 1 2 2 0 1 2 3
    -4 0 1 2 3 1 1
    0 1 2 0 7
    4 1 0 3 2 2 -1
    """;

  /** Loops, modules, methods and strings, with real numbers and pyDCOP's owners. */
  static final String PYTHON =
      """
    objective: min
    domains: {d: [0 .. 2], w: [ab, c_1]}
    variables:
      x: {domain: d, cost_function: 0.0028173465091234707 * x, noise_level: 0}
      y: {domain: d}
      s: {domain: w, cost_function: "1e20 if s[0] == 'c' else int(('7_' + s).split('_')[0])"}
    constraints:
      loop:
        function: |
          import itertools
          from math import sqrt as root
          total, seen, n = 0, [], {}
          for i, v in enumerate([x, y, 1]):
              if v in seen: continue
              elif v << 1 & 4: break
              seen.append(v)
              n[v] = n.get(v, 0) + 1
              total += [3, 1, 2].index(v + 1) ^ ~i
          else:
              total -= sorted(seen)[-1]
          pairs = sum(a != b for a, b in itertools.combinations(range(3), 2) if a < x)
          return total + pairs + root(len(n) + seen.count(y)) + ('b' in s[1:].lower())
    hosting_costs: {ann: {default: 9, computations: {x: 0}}}
    """;

  private Samples() {}

  static String of(Format format) {
    return switch (format) {
      case ADOPT -> ADOPT;
      case WCSP -> WCSP;
      case XCSP -> XCSP;
      case YAML -> YAML;
    };
  }

  static Problem read(String text) {
    return ProblemFiles.read(Source.text("f", text));
  }

  static Problem read(byte[] bytes) {
    return ProblemFiles.read(Source.stream("f", new ByteArrayInputStream(bytes)));
  }

  static String written(Problem problem, Format format) {
    StringWriter text = new StringWriter();
    try {
      ProblemFiles.write(problem, format, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** The total of every assignment, in the order of their positions. */
  static List<Cost> costs(Problem problem) {
    List<Cost> costs = new ArrayList<>();
    Problems.forEachAssignment(problem.variables(), values -> costs.add(problem.cost(values)));
    return costs;
  }

  /** All that a file says: its objective, names, values, owners and costs. */
  static List<Object> meaning(Problem problem) {
    List<String> constraints =
        problem.constraints().stream().map(c -> c + " of " + c.owner()).toList();
    return List.of(problem.objective(), problem.variables(), constraints, costs(problem));
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }

  static Solution solve(Problem problem) {
    try (Solver solver = new Solver()) {
      return solver.solve(problem, Options.builder().runtime(Backend.SIMULATOR).build());
    }
  }

  static byte[] packed(Compression packing, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = packing.pack(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}

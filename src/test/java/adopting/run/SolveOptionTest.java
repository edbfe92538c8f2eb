package adopting.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import adopting.Algorithm;
import adopting.Backend;
import adopting.Combination;
import adopting.Grouping;
import adopting.Options;
import adopting.Order;
import adopting.Wire;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveOptionTest {
  @Test
  void everyOptionReachesItsSetting() {
    Map<String, String> texts = new HashMap<>();
    for (String pair :
        ("runtime=simulator containers=3 agents=4 algorithm=Dos no-thresholds= combine=b"
                + " plain-nogoods=true order=min-fill table-limit=0 nogood-limit=7 seed=-5"
                + " latency=150..250 latency-ratio=10 wire=sl timeout=2.5 gap=1.5% explain= private=false")
            .split(" ", -1)) {
      texts.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    Options expected =
        Options.builder()
            .runtime(Backend.SIMULATOR)
            .containers(3)
            .agents(new Grouping.Count(4))
            .algorithm(Algorithm.TARGETED_DOS)
            .thresholds(false)
            .combination(Combination.B)
            .optimiseNogoods(false)
            .order(Order.MIN_FILL)
            .tableLimit(0)
            .nogoodLimit(7)
            .seed(-5)
            .latency(150, 250)
            .latencyRatio(10)
            .wire(Wire.SL)
            .timeout(Duration.ofMillis(2500))
            .gap(1.5)
            .explain(true)
            .build();
    assertThat(texts.keySet()).containsExactlyInAnyOrderElementsOf(SolveOption.longNames());
    assertThat(SolveOption.parse(texts, Options.defaults()).toBuilder().build())
        .usingRecursiveComparison()
        .isEqualTo(expected);
  }

  @Test
  void privateIsAFlag() {
    assertThat(SolveOption.parse(Map.of("private", ""), Options.defaults()).isPrivate()).isTrue();
  }

  @Test
  void defaultOrderFollowsTheAlgorithm() {
    assertThat(Options.defaults().order()).isEqualTo(Order.AUTO);
    assertThat(SolveOption.parse(Map.of("algorithm", "Yos"), Options.defaults()).order())
        .isEqualTo(Order.DFS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          timout      | 1            | did you mean `timeout`?
          algorithm   | yos          | did you mean `Yos`?
          algorithm   | dpop         | use one of tuned, pon
          order       | minfill      | did you mean `min-fill`?
          agents      | owners       | did you mean `owner`?
          agents      | 0            | at least 1
          containers  | 0            | from 1 to 256, not 0
          table-limit | -1           | not -1
          table-limit | 99999999999  | up to 2147483647
          latency     | 9..3         | from 9 to
          latency     | 1-5          | needs a whole number
          timeout     | 0            | more than 0
          timeout     | -3           | more than 0
          timeout     | NaN          | needs a number
          timeout     | 1e-999999999 | more than 0
          gap         | -1           | 0 per cent or more
          explain     | perhaps      | true or false
          """)
  void badTextIsRefusedWithTheMend(String name, String text, String mend) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SolveOption.parse(Map.of(name, text), Options.defaults()))
        .withMessageContaining(mend);
  }
}

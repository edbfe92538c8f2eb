package adopting.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MutatedFilesTest {
  @ParameterizedTest
  @EnumSource(Format.class)
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aDamagedFileIsAProblemOrARefusal(Format format) {
    long accepted = IntStream.range(0, 1000).filter(seed -> Mutator.check(format, seed)).count();
    assertThat(accepted).isBetween(10L, 900L);
  }
}

package adopting.bench;

import adopting.Options;
import java.nio.file.Path;
import java.util.List;

/**
 * Every file, solved by every configuration under every seed.
 *
 * @param base the options that all runs share
 * @param settings the given options that have no CSV column of their own, as text
 */
public record Experiment(
    List<Path> files,
    List<Configuration> configurations,
    List<Long> seeds,
    Options base,
    String settings) {
  long size() {
    return (long) files.size() * configurations.size() * seeds.size();
  }

  public Options options(Configuration configuration, long seed) {
    return base.toBuilder()
        .algorithm(configuration.algorithm())
        .thresholds(configuration.thresholds())
        .seed(seed)
        .build();
  }
}

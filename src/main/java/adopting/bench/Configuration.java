package adopting.bench;

import adopting.Algorithm;

/** An algorithm with or without threshold nogoods: one line in a plot. */
public record Configuration(Algorithm algorithm, boolean thresholds) {
  String label() {
    return algorithm.label() + (thresholds ? "" : ", no thresholds");
  }
}

package adopting.engine.plan;

/** The algorithms, named in the paper by destinations, optimisation and kind of nogood. */
public enum Variant {
  TUNED("tuned"),
  PON("pon"),
  POS("pos"),
  DON("don"),
  DOS("dos"),
  TARGETED_DOS("Dos"),
  AON("aon"),
  AOS("aos"),
  TARGETED_AOS("Aos"),
  YOS("Yos"),
  CHAIN("chain");

  private final String label;

  Variant(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}

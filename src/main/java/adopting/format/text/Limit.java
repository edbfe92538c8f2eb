package adopting.format.text;

import java.util.Locale;

/** The most that a file may hold of each thing. The manual lists the same figures. */
public enum Limit {
  BYTES(256L << 20, "bytes in a file, after unpacking"),
  VARIABLES(500_000, "variables"),
  DOMAIN_SIZE(1_000_000, "values in a domain"),
  LISTED_VALUES(2_000_000, "values listed in all domains"),
  TUPLES(20_000_000, "tuples in all tables"),
  TABLE_CELLS(200_000_000, "values in all tuples"),
  NESTING(100, "levels of nesting"),
  WORD(10_000, "characters in a word"),
  YAML_LINE(16_000_000, "characters in a line of YAML"),
  ALIASED_NODES(5_000_000, "YAML nodes and words repeated through aliases"),
  EXPRESSION_LENGTH(2_000_000, "characters in an expression"),
  EXPRESSION_STEPS(50_000_000, "operations in all expressions"),
  UNROLLING_STEPS(100_000_000, "steps to unroll all expressions");

  private final long max;
  private final String things;

  Limit(long max, String things) {
    this.max = max;
    this.things = things;
  }

  public long max() {
    return max;
  }

  public void check(long count, Place place) {
    if (count > max) {
      throw place.error(String.format(Locale.ROOT, "past the limit of %,d %s", max, things));
    }
  }
}

package adopting.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Seeded XCSP files with every kind of relation, operator and global. They keep clear of the
 * differences from FRODO that the manual lists. One in five has only soft relations, with decimals.
 * One in three names its variables by numbers, and has no globals.
 */
public final class RandomXcsp {
  /** P is an integer from X, Q one from Y, I one from both, and B a truth value. */
  private static final Grammar EXPRESSIONS =
      new Grammar(
          """
      k 1
      k 2
      k 3
      k -2
      k K
      p X
      q Y
      P add(<P>,<k>)
      P sub(<k>,<P>)
      P mul(<P>,<k>)
      P neg(<P>)
      P div(<P>,<k>)
      P mod(<P>,<k>)
      P abs(<p>)
      P pow(<p>,2)
      Q add(<Q>,<k>)
      Q sub(<k>,<Q>)
      Q mul(<Q>,<k>)
      Q neg(<Q>)
      Q div(<Q>,<k>)
      Q mod(<Q>,<k>)
      i add(X,Y)
      i mul(X,Y)
      i abs(sub(X,Y))
      I add(<P>,<Q>)
      I sub(<P>,<Q>)
      I mul(<P>,<Q>)
      I max(<P>,<Q>)
      I abs(add(<P>,<Q>))
      I div(<P>,add(abs(Y),1))
      I mod(<P>,add(abs(Y),2))
      I add(<I>,mod(-7,<k>))
      I min(<I>,<k>)
      I mod(sub(<P>,<Q>),<k>)
      I mul(<k>,<I>)
      b ne(X,Y)
      b eq(X,Y)
      B ne(<P>,<Q>)
      B eq(Y,<P>)
      B lt(<P>,Y)
      B le(X,<Q>)
      B gt(X,<Q>)
      B ge(<P>,Y)
      B ne(<I>,<k>)
      B ne(if(<B>,<P>,<k>),Y)
      B not(<B>)
      B and(<B>,<B>)
      B or(<B>,<B>)
      B xor(<B>,<B>)
      B iff(<B>,<B>)
      """);

  private static final List<String> DOMAINS = List.of("-2..1", "0..2", "-1 2..3", "1 4");

  private final Random random;
  private final boolean real;
  private final boolean maximised;
  private final boolean numbered;
  private final List<String> names;
  private final Map<String, StringBuilder> sections = new TreeMap<>();
  private int count;

  private RandomXcsp(long seed) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.real = seed % 5 == 0;
    this.numbered = seed % 3 == 0;
    this.names = numbered ? List.of("11", "12", "13", "14") : List.of("a", "b", "c", "d");
    this.maximised = random.nextBoolean();
  }

  public static String of(long seed) {
    return new RandomXcsp(seed).file();
  }

  private String file() {
    for (int i = 0; i < names.size(); i++) {
      add("domain", "<domain name='D%s'>%s</domain>".formatted(i, DOMAINS.get(i)));
      add(
          "variable",
          "<variable name='%s' domain='D%s' agent='ann'/>"
              .formatted(names.get(i), random.nextInt(DOMAINS.size())));
    }
    add("agent", "<agent name='ann'/>");
    if (!real) {
      definition();
    }
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      switch (real ? 0 : random.nextInt(6)) {
        case 0, 1 -> relation(true);
        case 2 -> relation(false);
        case 3 -> {
          if (numbered) {
            definition();
          } else {
            global();
          }
        }
        default -> definition();
      }
    }
    StringBuilder text =
        new StringBuilder(
            "<instance>\n<presentation name='%s' maximize='%s' format='XCSP 2.1_FRODO'/>\n"
                .formatted(real ? "real" : "whole", maximised));
    sections.forEach(
        (kind, items) -> text.append("<%ss>\n%s</%ss>\n".formatted(kind, items, kind)));
    return text + "</instance>\n";
  }

  private void add(String kind, String element) {
    sections.computeIfAbsent(kind, k -> new StringBuilder()).append(element).append('\n');
  }

  private List<String> scope(int arity) {
    return random.ints(0, names.size()).distinct().limit(arity).mapToObj(names::get).toList();
  }

  private void constraint(List<String> scope, String reference, String parameters) {
    add(
        "constraint",
        "<constraint name='c%s' arity='%s' scope='%s' reference='%s'>%s</constraint>"
            .formatted(
                count++,
                scope.size(),
                String.join(" ", scope),
                reference,
                parameters.isEmpty() ? "" : "<parameters>" + parameters + "</parameters>"));
  }

  private void relation(boolean soft) {
    List<String> scope = scope(1 + random.nextInt(3));
    List<String> tuples =
        new ArrayList<>(
            Stream.generate(
                    () ->
                        random
                            .ints(scope.size(), -1, 4)
                            .mapToObj(Integer::toString)
                            .collect(Collectors.joining(" ")))
                .limit(1 + random.nextInt(12 * scope.size() * scope.size()))
                .distinct()
                .toList());
    for (int i = 0; soft && i < tuples.size(); i++) {
      tuples.set(i, (i == 0 || random.nextBoolean() ? cost() + ":" : "") + tuples.get(i));
    }
    String semantics = soft ? "soft" : random.nextInt(3) == 0 ? "supports" : "conflicts";
    String otherwise =
        soft && (real || random.nextInt(6) > 0) ? " defaultCost='" + cost() + "'" : "";
    add(
        "relation",
        "<relation name='R%s' arity='%s' nbTuples='%s' semantics='%s'%s>%s</relation>"
            .formatted(
                count,
                scope.size(),
                tuples.size(),
                semantics,
                otherwise,
                String.join("|", tuples)));
    constraint(scope, "R" + count, "");
  }

  private String cost() {
    if (random.nextInt(10) == 0) {
      return maximised ? "-infinity" : "infinity";
    }
    return real
        ? Double.toString(
            random.nextBoolean() ? random.nextInt(999) / 100.0 : 1 + 99 * random.nextDouble())
        : Integer.toString(random.nextInt(20) - 5);
  }

  private void definition() {
    String kind = random.nextBoolean() ? "predicate" : "function";
    String body = EXPRESSIONS.text(random.nextInt(3) == 0 ? "B" : "I", 3, random);
    add(
        kind,
        "<%s name='F%s'><parameters>int X int Y int K</parameters><expression><functional>%s</functional></expression></%s>"
            .formatted(kind, count, body, kind));
    List<String> drawn = scope(3);
    List<String> scope = drawn.subList(0, 2);
    // A number that names a variable outside the scope is a constant.
    String constant = numbered ? drawn.get(2) : Integer.toString(1 + random.nextInt(3));
    constraint(scope, "F" + count, String.join(" ", scope) + " " + constant);
  }

  private void global() {
    List<String> scope = scope(2 + random.nextInt(2));
    if (random.nextBoolean()) {
      constraint(
          scope,
          "global:allDifferent",
          "[ " + String.join(" ", scope) + (random.nextBoolean() ? " 1 ]" : " ]"));
      return;
    }
    String terms =
        scope.stream()
            .map(name -> "{ " + (random.nextInt(7) - 3) + " " + name + " }")
            .collect(Collectors.joining(" "));
    String comparison = List.of("eq", "ne", "lt", "le", "gt", "ge").get(random.nextInt(6));
    constraint(scope, "global:weightedSum", "[ %s ] <%s/> 0".formatted(terms, comparison));
  }
}

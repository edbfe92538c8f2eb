package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.Simplified;
import adopting.expression.python.Operand.Binding;
import adopting.expression.python.Operand.Dictionary;
import adopting.expression.python.Operand.Item;
import adopting.expression.python.Operand.Items;
import adopting.expression.python.Operand.Kind;
import adopting.expression.python.Operand.None;
import adopting.expression.python.Operand.Scalar;
import adopting.expression.python.Operand.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads and writes the items of sequences, strings and dictionaries. */
record Subscripts(Unrolling run) {
  private static final String MISSING = "an index or key is not in its list or dictionary";

  Operand item(Operand collection, Operand index) {
    return run.map(collection, index, this::itemOfOne);
  }

  private Operand itemOfOne(Operand collection, Operand index) {
    if (collection instanceof Dictionary dictionary) {
      Scalar missing = Scalar.failure(MISSING);
      return find(
          dictionary,
          index,
          entry -> Selection.of(entry.present(), entry.value(), missing),
          missing);
    } else if (collection instanceof Scalar) {
      return run.byValues(
          List.of(collection, index),
          "indexing a string",
          both -> {
            int[] characters = run.text(both.get(0)).codePoints().toArray();
            return run.string(
                Character.toString(characters[position(both.get(1), characters.length)]));
          });
    } else if (!collection.isSequence()) {
      throw PythonError.expected("a list, a string or a dictionary", collection);
    }
    List<Item> items = certainItems((Items) collection);
    if (index.scalar().isConstant() || hasFewValues(index, items.size())) {
      return run.byValue(
          index, "an index", at -> run.resolved(items.get(position(at, items.size())).value()));
    }
    List<Expression> conditions = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Comparisons comparisons = new Comparisons(run);
      conditions.add(
          Simplified.or(
              List.of(
                  comparisons.equal(index, Scalar.integer(i)),
                  comparisons.equal(index, Scalar.integer((long) i - items.size())))));
    }
    return chosen(
        conditions, items.stream().map(Item::value).toList(), Scalar.failure(MISSING), true);
  }

  private List<Item> certainItems(Items sequence) {
    run.spendCheaply(sequence.items.size() / 64);
    for (Item item : sequence.items) {
      if (!item.present().isTrue()) {
        throw ValueNeeded.of(item.present(), "an index into a list whose length varies");
      }
    }
    return sequence.items;
  }

  /** Whether trying each value of the one variable that an index reads beats testing each item. */
  private boolean hasFewValues(Operand index, int items) {
    return index instanceof Scalar scalar
        && scalar.value().firstVariable() >= 0
        && !scalar.value().readsSeveralVariables()
        && run.scope().values(scalar.value().firstVariable()).size() <= 2 * items;
  }

  static int position(Operand index, int length) {
    long at = Unrolling.whole(index);
    if (at < -length || at >= length) {
      throw new PythonError(MISSING);
    }
    return (int) (at < 0 ? at + length : at);
  }

  private static Operand chosen(
      List<Expression> conditions, List<Operand> values, Operand otherwise, boolean exclusive) {
    List<Expression> tests = new ArrayList<>(conditions);
    tests.add(exclusive ? Simplified.not(Simplified.or(conditions)) : Simplified.TRUE);
    return Selection.of(
        tests, Stream.concat(values.stream(), Stream.of(otherwise)).toList(), exclusive);
  }

  /** What {@code found} makes of the entry for a key. That entry may not be there everywhere. */
  Operand find(
      Dictionary dictionary, Operand key, Function<Binding, Operand> found, Operand otherwise) {
    Comparisons comparisons = new Comparisons(run);
    boolean constantKeys = dictionary.openKey == null;
    if (constantKeys
        && (comparisons.key(key).isPresent() || hasFewValues(key, dictionary.bindings.size()))) {
      return run.byValue(
          key,
          "a key",
          each -> {
            Binding entry = dictionary.bindings.get(comparisons.constantKey(each, "a key"));
            return entry == null ? otherwise : run.resolved(found.apply(entry));
          });
    }
    List<Binding> entries = new ArrayList<>(dictionary.bindings.values());
    // A dictionary keeps the last value of a repeated key.
    Collections.reverse(entries);
    List<Expression> conditions =
        entries.stream().map(entry -> comparisons.equal(key, entry.key())).toList();
    return chosen(conditions, entries.stream().map(found).toList(), otherwise, constantKeys);
  }

  Dictionary dictionary(Operand pairs) {
    Iteration iteration = new Iteration(run);
    Comparisons comparisons = new Comparisons(run);
    Dictionary dictionary = new Dictionary(run.path());
    List<Item> items = iteration.items(pairs);
    run.spendOnItems(items.size());
    for (Item item : items) {
      List<Operand> pair = iteration.values(item.value(), "`dict`");
      if (pair.size() != 2) {
        throw new PythonError("a dictionary is made of pairs");
      }
      Optional<Expression> open = comparisons.openPart(pair.get(0));
      if (open.isEmpty() && dictionary.openKey == null) {
        put(dictionary, pair.get(0), pair.get(1), item.present());
      } else if (Iteration.areCertain(items)) {
        dictionary.openKey = open.orElse(dictionary.openKey);
        dictionary.bindings.put(
            new Object(), new Binding(Simplified.TRUE, pair.get(0), pair.get(1), false));
      } else {
        throw ValueNeeded.of(open.orElse(item.present()), "a filtered dictionary whose keys vary");
      }
    }
    return dictionary;
  }

  /** Assigns to the item at a constant index. */
  Operand store(Operand collection, Operand index, Operand value) {
    if (collection instanceof Dictionary dictionary) {
      if (dictionary.openKey != null) {
        throw ValueNeeded.of(dictionary.openKey, "changing a dictionary whose keys vary");
      }
      put(dictionary, index, value, run.reaching(dictionary.madeWhere));
    } else if (collection instanceof Items list && list.shape == Shape.LIST) {
      int at = position(index, certainItems(list).size());
      list.items.set(
          at, Item.of(replaced(list.items.get(at).value(), value, run.reaching(list.madeWhere))));
    } else {
      throw PythonError.expected("a list or a dictionary", collection);
    }
    return None.NONE;
  }

  private void put(Dictionary dictionary, Operand key, Operand value, Expression where) {
    Object constant = new Comparisons(run).constantKey(key, "assigning to a key that varies");
    Binding old = dictionary.bindings.get(constant);
    Binding entry;
    if (old == null) {
      run.spendOnItems(1);
      boolean counts = value instanceof Scalar && !value.is(Kind.TEXT);
      entry =
          new Binding(
              where, key, counts ? Selection.of(where, value, Scalar.integer(0)) : value, counts);
    } else {
      Expression present = Simplified.or(List.of(old.present(), where));
      entry =
          new Binding(present, old.key(), replaced(old.value(), value, where), old.zeroIfAbsent());
      if (!old.present().isTrue()) {
        run.noteReordered();
      }
    }
    dictionary.bindings.put(constant, entry);
  }

  private static Operand replaced(Operand old, Operand value, Expression where) {
    return where.isTrue()
        ? value
        : Selection.updated(old, List.of(where, Simplified.TRUE), List.of(value, old));
  }

  /** {@code bounds} are the start, the end and the step. */
  Operand slice(Operand sequence, List<Operand> bounds) {
    List<Operand> all = Stream.concat(Stream.of(sequence), bounds.stream()).toList();
    return run.byValues(
        all,
        "a slice",
        known -> {
          Operand whole = known.get(0);
          if (whole.isSequence()) {
            return run.collectionOf(
                ((Items) whole).shape,
                sliced(new Iteration(run).values(whole, "a slice"), known.subList(1, 4)));
          }
          List<String> characters =
              run.text(whole).codePoints().mapToObj(Character::toString).toList();
          return run.string(String.join("", sliced(characters, known.subList(1, 4))));
        });
  }

  private static <T> List<T> sliced(List<T> items, List<Operand> bounds) {
    long step = bounds.get(2) instanceof None ? 1 : Unrolling.whole(bounds.get(2));
    if (step == 0) {
      throw new PythonError("the step of a slice is zero");
    }
    long lowest = step > 0 ? 0 : -1;
    long[] ends = step > 0 ? new long[] {0, items.size()} : new long[] {items.size() - 1L, -1};
    for (int side = 0; side < 2; side++) {
      if (!(bounds.get(side) instanceof None)) {
        long at = Unrolling.whole(bounds.get(side));
        ends[side] =
            Math.max(lowest, Math.min(lowest + items.size(), at < 0 ? at + items.size() : at));
      }
    }
    List<T> part = new ArrayList<>();
    for (long at = ends[0]; step > 0 ? at < ends[1] : at > ends[1]; at += step) {
      part.add(items.get((int) at));
    }
    return part;
  }
}

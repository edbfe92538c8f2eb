package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.Simplified;
import adopting.expression.python.Operand.Binding;
import adopting.expression.python.Operand.Choice;
import adopting.expression.python.Operand.Dictionary;
import adopting.expression.python.Operand.Item;
import adopting.expression.python.Operand.Items;
import adopting.expression.python.Operand.Kind;
import adopting.expression.python.Operand.Scalar;
import adopting.expression.python.Operand.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What iterating over an operand gives, and how many items that is. */
record Iteration(Unrolling run) {
  /** The items in order. A set gives each value once, and a dictionary its keys. */
  List<Item> items(Operand collection) {
    if (collection instanceof Items listed) {
      if (listed.shape == Shape.ITERATOR && listed.iterated) {
        throw new ExpressionException(
            "going over a generator twice is not supported; make it a list");
      }
      listed.iterated = true;
      run.spendCheaply(listed.items.size());
      return listed.shape == Shape.SET ? distinct(listed.items) : List.copyOf(listed.items);
    } else if (collection instanceof Dictionary dictionary) {
      return entries(dictionary, Binding::key);
    } else if (collection instanceof Choice choice) {
      return run.deeper(() -> alternatives(choice));
    } else if (collection instanceof Scalar && !collection.isFailure()) {
      return items(run.byValue(collection, "a loop over a string", this::characters));
    }
    throw PythonError.expected("a collection", collection);
  }

  private Operand characters(Operand constant) {
    String text =
        run.textOf(constant).orElseThrow(() -> PythonError.expected("a collection", constant));
    return run.collectionOf(
        Shape.LIST, text.codePoints().mapToObj(c -> run.string(Character.toString(c))).toList());
  }

  List<Item> entries(Dictionary dictionary, Function<Binding, Operand> part) {
    if (dictionary.openKey != null) {
      throw ValueNeeded.of(dictionary.openKey, "a loop over a dictionary whose keys vary");
    }
    run.spend(dictionary.bindings.size());
    return dictionary.bindings.values().stream()
        .map(entry -> new Item(entry.present(), part.apply(entry)))
        .toList();
  }

  /** The values, for a construct that must know which items there are. */
  List<Operand> values(Operand collection, String construct) {
    return certain(items(collection), construct);
  }

  static List<Operand> certain(List<Item> items, String construct) {
    List<Operand> values = new ArrayList<>();
    for (Item item : items) {
      if (!item.present().isConstant()) {
        throw ValueNeeded.of(item.present(), construct + " of a collection whose length varies");
      } else if (item.present().isTrue()) {
        values.add(item.value());
      }
    }
    return values;
  }

  static boolean areCertain(List<Item> items) {
    return items.stream().allMatch(item -> item.present().isTrue());
  }

  private List<Item> alternatives(Choice choice) {
    List<List<Item>> rows = new ArrayList<>();
    for (Operand value : choice.values()) {
      try {
        rows.add(items(value));
      } catch (PythonError e) {
        rows.add(List.of(new Item(e.asFailure().scalar(), e.asFailure())));
      }
    }
    int length = rows.get(0).size();
    List<Item> items = new ArrayList<>();
    if (rows.stream().allMatch(row -> row.size() == length && areCertain(row))) {
      run.spendOnItems((long) length * rows.size());
      for (int column = 0; column < length; column++) {
        int at = column;
        List<Operand> values = rows.stream().map(row -> row.get(at).value()).toList();
        items.add(Item.of(Selection.of(choice.conditions(), values, choice.exclusive())));
      }
      return items;
    }
    for (int row = 0; row < rows.size(); row++) {
      run.spendOnItems(rows.get(row).size() + (choice.exclusive() ? 0L : row));
      Expression chosen = choice.where(row);
      rows.get(row)
          .forEach(
              item -> items.add(new Item(Simplified.and(chosen, item.present()), item.value())));
    }
    return items;
  }

  private List<Item> distinct(List<Item> items) {
    Comparisons comparisons = new Comparisons(run);
    Set<Object> constants = new HashSet<>();
    List<Item> kept = new ArrayList<>();
    boolean allConstant = true;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      Optional<Object> key =
          item.present().isTrue() ? comparisons.key(item.value()) : Optional.empty();
      allConstant &= key.isPresent();
      if (key.isEmpty() || constants.add(key.get())) {
        Expression repeated =
            allConstant ? Simplified.FALSE : comparisons.among(items.subList(0, i), item.value());
        kept.add(new Item(Simplified.and(item.present(), Simplified.not(repeated)), item.value()));
      }
    }
    return kept;
  }

  Operand length(Operand collection) {
    return run.map(
        collection,
        each ->
            each instanceof Scalar ? run.byValue(each, "`len`", this::textLength) : count(each));
  }

  private Operand textLength(Operand constant) {
    return Scalar.integer(run.text(constant).codePoints().count());
  }

  private Operand count(Operand collection) {
    if (collection.is(Shape.ITERATOR)) {
      throw PythonError.expected("a list", collection);
    } else if (collection instanceof Items set
        && set.shape == Shape.SET
        && !set.items.isEmpty()
        && areCertain(set.items)
        && set.items.stream().allMatch(item -> item.value() instanceof Scalar)) {
      run.spend(set.items.size());
      return new Scalar(
          Simplified.of(
              Op.DISTINCT, set.items.stream().map(item -> item.value().scalar()).toList()),
          Kind.INTEGER);
    }
    return howMany(items(collection).stream().map(Item::present).toList());
  }

  /** How many of some conditions hold. */
  static Scalar howMany(List<Expression> conditions) {
    List<Expression> terms = new ArrayList<>();
    conditions.stream()
        .filter(condition -> !condition.isConstant())
        .map(Simplified::truth)
        .forEach(terms::add);
    long certain = conditions.stream().filter(Expression::isTrue).count();
    if (terms.isEmpty()) {
      return Scalar.integer(certain);
    } else if (certain > 0) {
      terms.add(Expression.number((double) certain));
    }
    return new Scalar(Simplified.of(Op.ADD, terms), Kind.INTEGER);
  }
}

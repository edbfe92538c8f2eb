package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The methods of lists, tuples, sets and dictionaries. */
record CollectionMethods(Unrolling run) {
  private static final List<String> OF_TUPLES = List.of("count", "index");
  private static final List<String> OF_LISTS =
      List.of("append", "copy", "count", "extend", "index", "pop", "remove", "reverse", "sort");
  private static final List<String> OF_SETS =
      List.of(
          "add",
          "copy",
          "difference",
          "intersection",
          "isdisjoint",
          "issubset",
          "issuperset",
          "union",
          "update");
  private static final List<String> OF_DICTIONARIES =
      List.of("copy", "get", "items", "keys", "values");

  /** Calls a method of any operand. One that another type has is an error only where it is met. */
  Operand call(Operand receiver, CallArguments call) {
    String method = call.callee();
    if (Stream.of(OF_LISTS, OF_SETS, OF_DICTIONARIES, StringMethods.NAMES)
        .noneMatch(names -> names.contains(method))) {
      List<String> known = receiver.is(Kind.INTEGER) ? List.of() : methodsOf(receiver);
      throw new ExpressionException(
          "the method `"
              + method
              + "` is not supported"
              + (known.isEmpty() ? "" : "; these are: " + String.join(", ", known)));
    }
    return run.map(
        receiver,
        each -> {
          if (!methodsOf(each).contains(method)) {
            throw new PythonError(
                "the method `" + method + "` is not supported for " + each.description());
          } else if (each instanceof Dictionary dictionary) {
            return ofDictionary(dictionary, call);
          }
          return each instanceof Items collection
              ? ofItems(collection, call)
              : new StringMethods(run).call(each, call);
        });
  }

  private static List<String> methodsOf(Operand receiver) {
    if (receiver instanceof Items collection) {
      return switch (collection.shape) {
        case LIST -> OF_LISTS;
        case TUPLE -> OF_TUPLES;
        case SET -> OF_SETS;
        case ITERATOR -> List.of();
      };
    }
    return receiver instanceof Dictionary
        ? OF_DICTIONARIES
        : receiver instanceof Scalar ? StringMethods.NAMES : List.of();
  }

  private Operand ofDictionary(Dictionary dictionary, CallArguments call) {
    if (call.callee().equals("get")) {
      Operand otherwise = call.check(1, 2).get(1, "", None.NONE);
      boolean zero = otherwise.is(Kind.INTEGER) && otherwise.scalar().isFalse();
      return new Subscripts(run)
          .find(
              dictionary,
              call.get(0),
              entry ->
                  zero && entry.zeroIfAbsent()
                      ? entry.value()
                      : Selection.of(entry.present(), entry.value(), otherwise),
              otherwise);
    }
    return switch (call.check(0, 0).callee()) {
      case "keys" ->
          run.collection(Shape.SET, new Iteration(run).entries(dictionary, Binding::key));
      case "values" ->
          run.collection(Shape.TUPLE, new Iteration(run).entries(dictionary, Binding::value));
      case "items" -> pairs(dictionary);
      default -> new Subscripts(run).dictionary(pairs(dictionary));
    };
  }

  Operand pairs(Dictionary dictionary) {
    return run.collection(
        Shape.TUPLE,
        new Iteration(run)
            .entries(
                dictionary,
                entry -> run.collectionOf(Shape.TUPLE, List.of(entry.key(), entry.value()))));
  }

  private Operand ofItems(Items collection, CallArguments call) {
    Comparisons comparisons = new Comparisons(run);
    Operators operators = new Operators(run);
    return switch (call.callee()) {
      case "append", "add" -> extend(collection, List.of(Item.of(call.only())));
      case "extend", "update" -> extend(collection, new Iteration(run).items(call.only()));
      case "copy" -> {
        call.check(0, 0);
        yield run.collection(collection.shape, collection.items);
      }
      case "count" -> Iteration.howMany(comparisons.matches(collection.items, call.only()));
      case "index" -> position(collection, call.only());
      case "union" -> operators.combined("|", collection, call.only());
      case "intersection" -> operators.combined("&", collection, call.only());
      case "difference" -> operators.combined("-", collection, call.only());
      case "isdisjoint" -> operators.unary("not", operators.combined("&", collection, call.only()));
      case "issubset" -> Scalar.of(comparisons.subset(collection, call.only()));
      case "issuperset" -> Scalar.of(comparisons.subset(call.only(), collection));
      default -> rearrange(collection, call);
    };
  }

  Operand extend(Items collection, List<Item> more) {
    run.spendOnItems(more.size());
    Expression where = run.reaching(collection.madeWhere);
    more.forEach(
        item ->
            collection.items.add(new Item(Simplified.and(where, item.present()), item.value())));
    return None.NONE;
  }

  private Operand position(Items sequence, Operand wanted) {
    List<Item> items = Iteration.certain(sequence.items, "`index`").stream().map(Item::of).toList();

    List<Expression> conditions = new ArrayList<>(new Comparisons(run).matches(items, wanted));
    List<Operand> positions =
        new ArrayList<>(IntStream.range(0, items.size()).mapToObj(Scalar::integer).toList());
    conditions.add(Simplified.TRUE);
    positions.add(Scalar.failure("`index` does not find the value in its list"));
    return Selection.of(conditions, positions, false);
  }

  /** The methods that move or drop items, which must all be known to be there. */
  private Operand rearrange(Items list, CallArguments call) {
    Comparisons comparisons = new Comparisons(run);
    comparisons.constantKey(
        Scalar.of(run.reaching(list.madeWhere)), call.quoted() + " under a condition");
    List<Operand> values = new Iteration(run).values(list, call.quoted());
    Operand result = None.NONE;
    switch (call.callee()) {
      case "sort" -> values = new PythonFunctions(run).sorted(list, call.check(0, 0, "reverse"));
      case "reverse" -> {
        call.check(0, 0);
        Collections.reverse(values);
      }
      default -> {
        boolean pop = call.callee().equals("pop");
        Operand index =
            pop ? call.check(0, 1).get(0, "", Scalar.integer(-1)) : position(list, call.only());
        comparisons.constantKey(index, call.quoted());
        Operand removed = values.remove(Subscripts.position(index, values.size()));
        result = pop ? removed : None.NONE;
      }
    }
    list.items.clear();
    values.forEach(value -> list.items.add(Item.of(value)));
    return result;
  }
}

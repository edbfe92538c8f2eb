package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.Simplified;
import adopting.expression.python.Operand.Builtin;
import adopting.expression.python.Operand.Item;
import adopting.expression.python.Operand.Items;
import adopting.expression.python.Operand.None;
import adopting.expression.python.Operand.Scalar;
import adopting.expression.python.PythonTree.Arithmetic;
import adopting.expression.python.PythonTree.Attribute;
import adopting.expression.python.PythonTree.Call;
import adopting.expression.python.PythonTree.Clause;
import adopting.expression.python.PythonTree.Comparison;
import adopting.expression.python.PythonTree.Comprehension;
import adopting.expression.python.PythonTree.Conditional;
import adopting.expression.python.PythonTree.Connective;
import adopting.expression.python.PythonTree.Display;
import adopting.expression.python.PythonTree.Name;
import adopting.expression.python.PythonTree.Numeral;
import adopting.expression.python.PythonTree.Pairs;
import adopting.expression.python.PythonTree.Slice;
import adopting.expression.python.PythonTree.Starred;
import adopting.expression.python.PythonTree.StringLiteral;
import adopting.expression.python.PythonTree.Subscript;
import adopting.expression.python.PythonTree.Unary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Turns a parsed Python expression into an operand, given the locals so far. */
final class ExpressionUnroller {
  private final Unrolling run;
  private final Set<String> assigned;
  private final Comparisons comparisons;
  private final Operators operators;
  private final Iteration iteration;
  private final Subscripts subscripts;

  /** Where each failure first arose, by its cause. */
  private final Map<String, Integer> failures = new HashMap<>();

  private Map<String, Operand> locals = new HashMap<>();

  /** {@code assigned} holds every name that the body assigns to anywhere. */
  ExpressionUnroller(Unrolling run, Set<String> assigned) {
    this.run = run;
    this.assigned = assigned;
    this.comparisons = new Comparisons(run);
    this.operators = new Operators(run);
    this.iteration = new Iteration(run);
    this.subscripts = new Subscripts(run);
  }

  Map<String, Operand> locals() {
    return locals;
  }

  /** Goes on with a copy of these locals. */
  void copyLocals(Map<String, Operand> others) {
    run.spendCheaply(others.size());
    locals = new HashMap<>(others);
  }

  int offsetOf(Expression failure) {
    return failures.getOrDefault(failure.text(), run.offset());
  }

  Operand value(PythonTree tree) {
    run.at(tree.offset());
    Operand value;
    try {
      value = run.deeper(() -> compute(tree));
    } catch (PythonError e) {
      value = e.asFailure();
    }
    if (value.isFailure()) {
      failures.putIfAbsent(value.scalar().text(), tree.offset());
    }
    return value;
  }

  Expression condition(PythonTree tree) {
    return comparisons.truth(value(tree));
  }

  private Operand compute(PythonTree tree) {
    if (tree instanceof Numeral numeral) {
      return numeral.value();
    } else if (tree instanceof Name name) {
      return named(name.name());
    } else if (tree instanceof StringLiteral literal) {
      return run.literal(literal.text());
    } else if (tree instanceof Unary unary) {
      return operators.unary(unary.sign(), value(unary.operand()));
    } else if (tree instanceof Arithmetic arithmetic) {
      return operators.chain(values(arithmetic.operands()), arithmetic.signs());
    } else if (tree instanceof Comparison comparison) {
      return compared(comparison);
    } else if (tree instanceof Connective connective) {
      return connected(connective);
    } else if (tree instanceof Conditional conditional) {
      return chosen(conditional);
    } else if (tree instanceof Call call) {
      return called(call);
    } else if (tree instanceof Attribute attribute) {
      return member(attribute)
          .orElseThrow(
              () ->
                  new ExpressionException(
                      "the attribute `"
                          + attribute.name()
                          + "` is not supported; only calls of methods are"));
    }
    return collection(tree);
  }

  private Operand collection(PythonTree tree) {
    if (tree instanceof Display display) {
      return new Items(display.shape(), items(display.items()), run.path());
    } else if (tree instanceof Pairs pairs) {
      return subscripts.dictionary(value(pairs.pairs()));
    } else if (tree instanceof Comprehension comprehension) {
      return comprehended(comprehension);
    } else if (tree instanceof Subscript subscript) {
      return subscripts.item(value(subscript.collection()), value(subscript.index()));
    } else if (tree instanceof Slice slice) {
      return subscripts.slice(value(slice.sequence()), values(slice.bounds()));
    }
    throw new ExpressionException("`*` unpacks only among arguments or in brackets");
  }

  private List<Operand> values(List<PythonTree> trees) {
    List<Operand> values = new ArrayList<>(trees.size());
    for (PythonTree tree : trees) {
      values.add(value(tree));
    }
    return values;
  }

  private List<Item> items(List<PythonTree> trees) {
    List<Item> items = new ArrayList<>(trees.size());
    for (PythonTree tree : trees) {
      if (tree instanceof Starred starred) {
        List<Item> more = iteration.items(value(starred.collection()));
        run.spendOnItems(more.size());
        items.addAll(more);
      } else {
        items.add(Item.of(value(tree)));
      }
    }
    return items;
  }

  private Operand named(String name) {
    Operand local = locals.get(name);
    if (local instanceof Operand.Oversized oversized) {
      throw oversized.cause();
    } else if (local != null) {
      return run.resolved(local);
    } else if (name.equals("True") || name.equals("False")) {
      return Scalar.of(name.equals("True") ? Simplified.TRUE : Simplified.FALSE);
    } else if (name.equals("None")) {
      return None.NONE;
    }
    int variable = run.scope().numberOf(name);
    if (variable >= 0) {
      return run.variable(variable);
    } else if (assigned.contains(name)) {
      return unassigned(name);
    } else if (name.equals("inf")) {
      return PythonModules.named("math.inf");
    } else if (PythonModules.exists(name) || PythonFunctions.NAMES.contains(name)) {
      return new Builtin(name);
    }
    throw new ExpressionException(run.scope().unknown(name));
  }

  static Operand unassigned(String name) {
    return Scalar.failure("`" + name + "` is read before it is assigned");
  }

  private Operand compared(Comparison comparison) {
    List<Operand> operands = values(comparison.operands());
    List<Expression> links = new ArrayList<>();
    for (String sign : comparison.signs()) {
      links.add(
          comparisons.compare(sign, operands.get(links.size()), operands.get(links.size() + 1)));
    }
    return Scalar.of(Simplified.and(links));
  }

  /** As in Python, the value is that of the operand that decides. */
  private Operand connected(Connective connective) {
    PathCondition before = run.path();
    List<Expression> decides = new ArrayList<>();
    List<Operand> values = new ArrayList<>();
    Iterator<PythonTree> operands = connective.operands().iterator();
    for (boolean open = true; open; ) {
      Operand value = value(operands.next());
      Expression truth = comparisons.truth(value);
      Expression stops =
          !operands.hasNext() ? Simplified.TRUE : connective.all() ? Simplified.not(truth) : truth;
      open = !stops.isTrue() && stops.op() != Op.FAIL;
      if (!stops.isFalse()) {
        decides.add(stops);
        values.add(value);
        run.exclude(stops);
      }
    }
    run.setPath(before);
    if (values.size() > 1 && values.stream().allMatch(Scalar.class::isInstance)) {
      return new Scalar(
          Expression.of(
              connective.all() ? Op.AND : Op.OR, values.stream().map(Operand::scalar).toList()),
          Selection.kindOf(values));
    }
    return Selection.of(decides, values, false);
  }

  private Operand chosen(Conditional conditional) {
    PathCondition before = run.path();
    List<Expression> conditions = new ArrayList<>();
    List<Operand> values = new ArrayList<>();
    for (int i = 0; i < conditional.values().size(); i++) {
      Expression holds =
          i < conditional.conditions().size()
              ? condition(conditional.conditions().get(i))
              : Simplified.TRUE;
      if (!holds.isFalse()) {
        PythonTree branch = conditional.values().get(i);
        conditions.add(holds);
        values.add(run.where(holds, () -> value(branch)));
        if (holds.isTrue()) {
          break;
        }
        run.exclude(holds);
      }
    }
    run.setPath(before);
    // As in `total = total + 1 if c else total`.
    Optional<Operand> base =
        values.size() == 2
            ? values.stream().min(Comparator.comparingInt(value -> value.scalar().size()))
            : Optional.empty();
    return Selection.updated(
        base.filter(Scalar.class::isInstance).filter(locals::containsValue).orElse(null),
        conditions,
        values);
  }

  /** The member of a module that an attribute names; empty if its owner is no module. */
  private Optional<Operand> member(Attribute attribute) {
    if (!(attribute.owner() instanceof Name owner)) {
      return Optional.empty();
    }
    Operand local = locals.get(owner.name());
    boolean free =
        local == null
            && !assigned.contains(owner.name())
            && (run.scope().numberOf(owner.name()) < 0
                || PythonModules.has(owner.name(), attribute.name()));
    String module = local instanceof Builtin imported ? imported.name() : owner.name();
    if (!free && !(local instanceof Builtin)) {
      return Optional.empty();
    } else if (!PythonModules.exists(module)) {
      throw new ExpressionException(
          "`%s.%s` is not supported: `%s` is no variable or local, and the only modules are `math` and `itertools`"
              .formatted(module, attribute.name(), module));
    } else if (!PythonModules.has(module, attribute.name())) {
      throw new ExpressionException(PythonModules.unsupportedMember(module, attribute.name()));
    }
    return Optional.of(PythonModules.named(module + "." + attribute.name()));
  }

  private Operand called(Call call) {
    Operand function;
    if (call.function() instanceof Attribute attribute) {
      Optional<Operand> member = member(attribute);
      if (member.isEmpty()) {
        Operand receiver = value(attribute.owner());
        return new CollectionMethods(run).call(receiver, arguments(attribute.name(), call));
      }
      function = member.get();
    } else if (call.function() instanceof Name name
        && !(locals.get(name.name()) instanceof Builtin)) {
      if (!PythonFunctions.NAMES.contains(name.name())) {
        throw PythonModules.has("math", name.name())
            ? new ExpressionException(
                "the function `%s` needs its module; write `math.%s`"
                    .formatted(name.name(), name.name()))
            : PythonFunctions.unsupported(name.name());
      }
      function = new Builtin(name.name());
    } else {
      function = value(call.function());
    }
    CallArguments arguments = arguments("", call);
    return new PythonFunctions(run).call(function, arguments.values(), arguments.keywords());
  }

  private CallArguments arguments(String callee, Call call) {
    List<Operand> values = Iteration.certain(items(call.arguments()), "`*`");
    Map<String, Operand> keywords = new LinkedHashMap<>();
    if (call.keywords().containsKey("key")) {
      throw new ExpressionException("`key=` is not supported");
    }
    call.keywords().forEach((keyword, tree) -> keywords.put(keyword, value(tree)));
    run.at(call.offset());
    return new CallArguments(callee, values, keywords);
  }

  private Operand comprehended(Comprehension comprehension) {
    Map<String, Operand> outer = locals;
    copyLocals(outer);
    try {
      List<Item> items = new ArrayList<>();
      generate(comprehension, 0, Simplified.TRUE, items);
      return new Items(comprehension.shape(), items, run.path());
    } finally {
      locals = outer;
    }
  }

  private List<Item> generate(
      Comprehension comprehension, int level, Expression present, List<Item> items) {
    if (level == comprehension.clauses().size()) {
      run.spendOnItems(1);
      items.add(new Item(present, run.where(present, () -> value(comprehension.element()))));
      return items;
    }
    Clause clause = comprehension.clauses().get(level);
    for (Item item : iteration.items(value(clause.source()))) {
      assign(clause.target(), item.value());
      Expression kept = Simplified.and(present, item.present());
      for (PythonTree filter : clause.filters()) {
        kept = kept.isFalse() ? kept : Simplified.and(kept, condition(filter));
      }
      Expression where = kept;
      run.deeper(() -> where.isFalse() ? items : generate(comprehension, level + 1, where, items));
    }
    return items;
  }

  /**
   * Assigns to a name or a tuple of targets, or stores an item. Returns {@code None} or a failure.
   */
  Operand assign(PythonTree target, Operand value) {
    if (target instanceof Name name) {
      locals.put(name.name(), value);
      return None.NONE;
    } else if (target instanceof Subscript subscript) {
      return store(subscript, old -> value);
    }
    List<PythonTree> targets = ((Display) target).items();
    List<Operand> values = iteration.values(value, "unpacking");
    if (values.size() != targets.size()) {
      throw new PythonError(
          values.size() + " values are unpacked into " + targets.size() + " names");
    }
    Operand outcome = None.NONE;
    for (int i = 0; i < values.size(); i++) {
      Operand each = assign(targets.get(i), values.get(i));
      outcome = run.map(outcome, earlier -> each);
    }
    return outcome;
  }

  /**
   * Stores what {@code update} makes of the old item. That is asked once for each value of the
   * index, so that {@code n[x] = n.get(x, 0) + 1} adds one term to each count.
   */
  Operand store(Subscript target, Function<Supplier<Operand>, Operand> update) {
    Operand index = value(target.index());
    return run.map(
        value(target.collection()),
        collection ->
            run.byValue(
                index,
                "assigning to an index that varies",
                at ->
                    subscripts.store(
                        collection, at, update.apply(() -> subscripts.item(collection, at)))));
  }
}

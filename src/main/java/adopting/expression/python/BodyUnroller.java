package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.Simplified;
import adopting.expression.python.Operand.Choice;
import adopting.expression.python.Operand.Item;
import adopting.expression.python.Operand.Items;
import adopting.expression.python.Operand.Scalar;
import adopting.expression.python.Operand.Shape;
import adopting.expression.python.PythonStatement.Assign;
import adopting.expression.python.PythonStatement.Evaluate;
import adopting.expression.python.PythonStatement.For;
import adopting.expression.python.PythonStatement.If;
import adopting.expression.python.PythonStatement.Import;
import adopting.expression.python.PythonStatement.Jump;
import adopting.expression.python.PythonStatement.Return;
import adopting.expression.python.PythonStatement.Update;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a body into one expression. A local is replaced by what was assigned to it, a loop is
 * written out, the branches of an {@code if} are joined again, and each return becomes a case.
 */
final class BodyUnroller {
  private final Unrolling run;
  private final ExpressionUnroller expressions;

  /** The conditions and values of the returns and failures so far. An earlier one comes first. */
  private final List<Expression> exits = new ArrayList<>();

  private final Deque<Loop> loops = new ArrayDeque<>();

  /** The locals with which the code goes on where a condition holds. */
  private record Branch(Expression condition, Map<String, Operand> locals) {}

  /** The jumps out of a loop, and out of its current round. */
  private static final class Loop {
    final List<Branch> breaks = new ArrayList<>();
    final List<Branch> continues = new ArrayList<>();

    /** The conditions of the branches that enclose the current code, within this loop. */
    final List<Expression> enclosing = new ArrayList<>();

    /** What the path gains from the jumps of this round, in order. */
    final List<Expression> notJumped = new ArrayList<>();
  }

  private BodyUnroller(Unrolling run, Set<String> locals) {
    this.run = run;
    this.expressions = new ExpressionUnroller(run, locals);
  }

  static Expression unroll(PythonStatements.Body body, Unrolling run) {
    BodyUnroller unroller = new BodyUnroller(run, body.locals());
    List<Expression> exits = unroller.exits;
    if (unroller.block(body.statements())) {
      // Every path returns, so the last return is the default and needs no condition.
      exits.remove(exits.size() - 2);
    } else {
      exits.add(Expression.failure("the body ends without `return`"));
    }
    Expression whole = Expression.of(Op.CASE, exits);
    if (whole.op() == Op.FAIL) {
      run.at(unroller.expressions.offsetOf(whole));
    }
    return whole;
  }

  /** Unrolls statements, and says whether every path through them returns or jumps. */
  private boolean block(List<PythonStatement> statements) {
    for (PythonStatement statement : statements) {
      try {
        if (run.deeper(() -> statement(statement))) {
          return true;
        }
      } catch (PythonError e) {
        exit(e.asFailure().scalar());
        return true;
      }
    }
    return false;
  }

  private boolean statement(PythonStatement statement) {
    if (statement instanceof Return returned) {
      exit(run.map(expressions.value(returned.value()), each -> Scalar.of(each.scalar())).scalar());
      return true;
    } else if (statement instanceof Jump jump) {
      jump(jump);
      return true;
    } else if (statement instanceof If branching) {
      return branch(branching);
    } else if (statement instanceof For loop) {
      return loop(loop);
    } else if (statement instanceof Import imported) {
      expressions.locals().put(imported.name(), PythonModules.named(imported.imported()));
    } else if (statement instanceof Evaluate evaluate) {
      check(expressions.value(evaluate.value()));
    } else if (statement instanceof Update update) {
      check(update(update));
    } else {
      assign((Assign) statement);
    }
    return false;
  }

  private void exit(Expression value) {
    exits.add(run.reaching(PathCondition.ALWAYS));
    exits.add(value);
  }

  /** Ends the body wherever a change to a collection has failed. */
  private Operand check(Operand outcome) {
    if (outcome instanceof Choice choice) {
      for (int i = 0; i < choice.values().size(); i++) {
        Operand value = choice.values().get(i);
        if (value instanceof Choice || value.isFailure()) {
          run.where(choice.where(i), () -> check(value));
        }
      }
    } else if (outcome.isFailure()) {
      exit(outcome.scalar());
    }
    return outcome;
  }

  private void assign(Assign assign) {
    if (assign.targets().size() == 1
        && assign.targets().get(0) instanceof PythonTree.Subscript item) {
      check(expressions.store(item, old -> expressions.value(assign.value())));
    } else {
      Operand value = expressions.value(assign.value());
      assign.targets().forEach(target -> check(expressions.assign(target, value)));
    }
  }

  private Operand update(Update update) {
    if (update.target() instanceof PythonTree.Subscript item) {
      return expressions.store(item, old -> updated(old.get(), update));
    }
    return expressions.assign(update.target(), updated(expressions.value(update.target()), update));
  }

  /** As in Python, a list or a set changes in place, for every name that it has. */
  private Operand updated(Operand old, Update update) {
    Operand value = expressions.value(update.value());
    return run.map(
        old,
        each -> {
          if (!each.is(Shape.LIST) && !each.is(Shape.SET)) {
            return new Operators(run).binary(update.sign(), each, value);
          } else if (!update.sign().equals(each.is(Shape.LIST) ? "+" : "|")) {
            throw new ExpressionException(
                "`" + update.sign() + "=` is not supported for " + each.description());
          }
          new CollectionMethods(run).extend((Items) each, new Iteration(run).items(value));
          return each;
        });
  }

  private boolean branch(If statement) {
    Map<String, Operand> before = expressions.locals();
    Mark start = mark();
    List<Branch> branches = new ArrayList<>();
    for (int i = 0; i < statement.blocks().size(); i++) {
      Expression holds =
          i < statement.conditions().size()
              ? expressions.condition(statement.conditions().get(i))
              : Simplified.TRUE;
      if (holds.isFalse()) {
        continue;
      } else if (holds.op() == Op.FAIL) {
        exit(holds);
        break;
      }
      Mark outside = mark();
      enter(holds);
      expressions.copyLocals(before);
      boolean ended = block(statement.blocks().get(i));
      leave(outside);
      if (!ended) {
        branches.add(new Branch(holds, expressions.locals()));
      }
      if (holds.isTrue()) {
        break;
      }
      // A branch that has ended need not be excluded: its return or jump comes first.
      enter(ended ? Simplified.TRUE : Simplified.not(holds));
      expressions.copyLocals(before);
    }
    leave(start);
    return join(before, branches);
  }

  /** The state before a branch is entered. */
  private record Mark(PathCondition path, int enclosing, int jumps) {}

  private Mark mark() {
    Loop loop = loops.peek();
    return new Mark(
        run.path(),
        loop == null ? 0 : loop.enclosing.size(),
        loop == null ? 0 : loop.notJumped.size());
  }

  private void enter(Expression condition) {
    run.assume(condition);
    if (!loops.isEmpty()) {
      loops.element().enclosing.add(condition);
    }
  }

  /** Drops the conditions entered since a mark. What follows is reached only without a jump. */
  private void leave(Mark mark) {
    run.setPath(mark.path());
    Loop loop = loops.peek();
    if (loop != null) {
      loop.enclosing.subList(mark.enclosing(), loop.enclosing.size()).clear();
      loop.notJumped.subList(mark.jumps(), loop.notJumped.size()).forEach(run::assume);
    }
  }

  private void jump(Jump jump) {
    Loop loop = loops.element();
    List<Expression> conditions = new ArrayList<>();
    if (jump == Jump.BREAK) {
      loop.continues.forEach(earlier -> conditions.add(Simplified.not(earlier.condition())));
    }
    conditions.addAll(loop.enclosing);
    run.spend(conditions.size());
    Expression taken = Simplified.and(conditions);
    (jump == Jump.BREAK ? loop.breaks : loop.continues)
        .add(new Branch(taken, expressions.locals()));
    loop.notJumped.add(Simplified.not(taken));
  }

  private boolean loop(For statement) {
    Operand source = expressions.value(statement.source());
    List<Item> items = new Iteration(run).items(source);
    run.checkOrder(items);
    List<Item> current =
        source instanceof Items list && list.shape == Shape.LIST ? list.items : items;
    Map<String, Operand> before = expressions.locals();
    PathCondition outside = run.path();
    Loop loop = new Loop();
    loops.push(loop);
    boolean ended = false;
    for (int i = 0; i < items.size() && !ended; i++) {
      ended = !current.get(i).present().isFalse() && round(statement, current.get(i), loop);
      if (!ended && current.size() != items.size()) {
        run.at(statement.source().offset());
        throw new ExpressionException(
            "a loop over a list that it lengthens or shortens is not supported");
      }
    }
    loops.pop();
    List<Branch> branches = new ArrayList<>(loop.breaks);
    run.setPath(outside);
    if (!ended) {
      Mark start = mark();
      if (!statement.otherwise().isEmpty()) {
        enter(Simplified.not(Simplified.or(loop.breaks.stream().map(Branch::condition).toList())));
        expressions.copyLocals(expressions.locals());
      }
      if (!block(statement.otherwise())) {
        branches.add(new Branch(Simplified.TRUE, expressions.locals()));
      }
      leave(start);
    }
    return join(before, branches);
  }

  /** Unrolls one round of a loop, and says whether no path reaches the next. */
  private boolean round(For statement, Item item, Loop loop) {
    Map<String, Operand> before = expressions.locals();
    PathCondition path = run.path();
    int breaks = loop.breaks.size();
    enter(item.present());
    expressions.copyLocals(before);
    boolean ended;
    try {
      check(expressions.assign(statement.target(), item.value()));
      ended = block(statement.body());
    } catch (PythonError e) {
      exit(e.asFailure().scalar());
      ended = true;
    }
    List<Branch> branches = new ArrayList<>(loop.continues);
    if (!ended) {
      branches.add(new Branch(item.present(), expressions.locals()));
    }
    if (!item.present().isTrue()) {
      branches.add(new Branch(Simplified.TRUE, before));
    }
    loop.continues.clear();
    loop.enclosing.clear();
    loop.notJumped.clear();
    run.setPath(path);
    loop.breaks.subList(breaks, loop.breaks.size()).forEach(left -> run.exclude(left.condition()));
    return join(before, branches);
  }

  /** Goes on with the locals of the first branch whose condition holds; true if there is none. */
  private boolean join(Map<String, Operand> before, List<Branch> branches) {
    expressions.copyLocals(branches.size() == 1 ? branches.get(0).locals() : before);
    if (branches.size() > 1) {
      Set<String> names = new HashSet<>();
      branches.forEach(branch -> names.addAll(branch.locals().keySet()));
      run.spendCheaply(2L * names.size() * branches.size());
      names.forEach(
          name -> expressions.locals().put(name, joined(name, before.get(name), branches)));
    }
    return branches.isEmpty();
  }

  private static Operand joined(String name, @Nullable Operand before, List<Branch> branches) {
    List<Operand> values = new ArrayList<>();
    for (Branch branch : branches) {
      Operand value = branch.locals().get(name);
      if (value instanceof Operand.Oversized) {
        return value;
      }
      values.add(value == null ? ExpressionUnroller.unassigned(name) : value);
    }
    List<Expression> conditions =
        new ArrayList<>(branches.stream().map(Branch::condition).toList());
    conditions.set(conditions.size() - 1, Simplified.TRUE);
    try {
      return Selection.updated(before, conditions, values);
    } catch (ExpressionException e) {
      return new Operand.Oversized(e);
    }
  }
}

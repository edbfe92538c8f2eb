package adopting.expression.python;

import adopting.expression.ExpressionException;
import adopting.expression.python.PythonStatement.Assign;
import adopting.expression.python.PythonStatement.Evaluate;
import adopting.expression.python.PythonStatement.For;
import adopting.expression.python.PythonStatement.If;
import adopting.expression.python.PythonStatement.Import;
import adopting.expression.python.PythonStatement.Jump;
import adopting.expression.python.PythonStatement.Return;
import adopting.expression.python.PythonStatement.Update;
import adopting.expression.python.PythonTokens.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Parses the statements of a function's body. */
final class PythonStatements {
  private static final int MAX_LOCALS = 250;
  private static final Set<String> UPDATES =
      Set.of("+=", "-=", "*=", "/=", "//=", "%=", "**=", "&=", "|=", "^=", "<<=", ">>=");

  private final PythonTokens tokens;
  private final PythonExpressions expressions;
  private final Set<String> locals = new HashSet<>();
  private int loops;

  /** A body, with every name that it assigns to. */
  record Body(List<PythonStatement> statements, Set<String> locals) {}

  private PythonStatements(PythonTokens tokens) {
    this.tokens = tokens;
    this.expressions = new PythonExpressions(tokens);
  }

  /** Parses a body, or a lone expression as the body that returns it. */
  static Body parse(PythonTokens tokens) {
    PythonStatements parser = new PythonStatements(tokens);
    List<PythonStatement> statements =
        tokens.isBody() ? parser.block() : List.of(new Return(parser.expressions.conditional()));
    if (tokens.peek().kind() != Kind.END) {
      throw tokens.unexpected("the end");
    }
    return new Body(statements, parser.locals);
  }

  private List<PythonStatement> block() {
    int indent = tokens.peek().indent();
    List<PythonStatement> statements = new ArrayList<>();
    while (tokens.peek().kind() != Kind.END && tokens.peek().indent() >= indent) {
      if (tokens.peek().indent() > indent) {
        throw tokens.error("`" + tokens.peek().text() + "` is indented unlike any line before it");
      } else if (tokens.accept("if")) {
        statements.add(ifStatement(indent));
      } else if (tokens.accept("for")) {
        statements.add(forStatement(indent));
      } else {
        statements.addAll(line());
      }
    }
    return statements;
  }

  private List<PythonStatement> line() {
    List<PythonStatement> statements = new ArrayList<>();
    do {
      simple(statements);
    } while (tokens.accept(";") && !endsStatement());
    if (tokens.peek().kind() != Kind.END && !tokens.accept("\n")) {
      throw tokens.unexpected("the end of the line");
    }
    return statements;
  }

  private boolean endsStatement() {
    return tokens.is("\n") || tokens.peek().kind() == Kind.END;
  }

  private void simple(List<PythonStatement> statements) {
    if (tokens.accept("return")) {
      statements.add(new Return(expressions.expressions()));
    } else if (tokens.is("break") || tokens.is("continue")) {
      if (loops == 0) {
        throw tokens.error("`" + tokens.peek().text() + "` stands outside a loop");
      }
      statements.add(tokens.next().text().equals("break") ? Jump.BREAK : Jump.CONTINUE);
    } else if (tokens.accept("import")) {
      do {
        statements.add(imported(module()));
      } while (tokens.accept(","));
    } else if (tokens.accept("from")) {
      importFrom(module(), statements);
    } else if (!tokens.accept("pass")) {
      statements.add(assignment());
    }
  }

  private String module() {
    if (tokens.peek().kind() == Kind.NAME && !PythonModules.exists(tokens.peek().text())) {
      throw tokens.error(PythonModules.unsupportedModule(tokens.peek().text()));
    }
    return expressions.name();
  }

  private void importFrom(String module, List<PythonStatement> statements) {
    tokens.expect("import");
    if (tokens.is("*")) {
      throw tokens.error("`import *` is not supported; name what you import");
    }
    boolean bracketed = tokens.accept("(");
    do {
      if (tokens.peek().kind() == Kind.NAME && !PythonModules.has(module, tokens.peek().text())) {
        throw tokens.error(PythonModules.unsupportedMember(module, tokens.peek().text()));
      }
      statements.add(imported(module + "." + expressions.name()));
    } while (tokens.accept(",") && !tokens.is(")"));
    if (bracketed) {
      tokens.expect(")");
    }
  }

  private Import imported(String what) {
    return new Import(
        tokens.accept("as") ? expressions.name() : what.substring(what.indexOf('.') + 1), what);
  }

  private PythonStatement assignment() {
    PythonTree value = expressions.expressions();
    if (value instanceof PythonTree.Name name && tokens.is(":")) {
      throw tokens.error("the type annotation of `" + name.name() + "` is not supported; drop it");
    }
    if (tokens.peek().kind() == Kind.SIGN && UPDATES.contains(tokens.peek().text())) {
      String sign = tokens.next().text();
      return new Update(
          declared(value), sign.substring(0, sign.length() - 1), expressions.expressions());
    }
    List<PythonTree> targets = new ArrayList<>();
    while (tokens.accept("=")) {
      targets.add(declared(value));
      value = expressions.expressions();
    }
    if (targets.isEmpty()
        && !(value instanceof PythonTree.Call || value instanceof PythonTree.StringLiteral)) {
      throw new ExpressionException(
          "this value is not used; expected an assignment, `if`, `for` or `return`",
          value.offset());
    }
    return targets.isEmpty() ? new Evaluate(value) : new Assign(targets, value);
  }

  private PythonTree declared(PythonTree target) {
    if (PythonExpressions.assignable(target) instanceof PythonTree.Name name) {
      locals.add(name.name());
    } else if (target instanceof PythonTree.Display several) {
      several.items().forEach(this::declared);
    }
    if (locals.size() > MAX_LOCALS) {
      throw tokens.error("past the limit of " + MAX_LOCALS + " local names in a body");
    }
    return target;
  }

  private If ifStatement(int indent) {
    List<PythonTree> conditions = new ArrayList<>();
    List<List<PythonStatement>> blocks = new ArrayList<>();
    do {
      conditions.add(expressions.conditional());
      blocks.add(suite(indent));
    } while (tokens.peek().indent() == indent && tokens.accept("elif"));
    blocks.add(otherwise(indent));
    return new If(conditions, blocks);
  }

  private For forStatement(int indent) {
    PythonTree target = declared(expressions.targets());
    tokens.expect("in");
    PythonTree source = expressions.expressions();
    loops++;
    List<PythonStatement> body = suite(indent);
    loops--;
    return new For(target, source, body, otherwise(indent));
  }

  private List<PythonStatement> otherwise(int indent) {
    return tokens.peek().indent() == indent && tokens.accept("else") ? suite(indent) : List.of();
  }

  private List<PythonStatement> suite(int indent) {
    tokens.expect(":");
    if (!tokens.accept("\n")) {
      return line();
    }
    if (tokens.peek().indent() <= indent) {
      throw tokens.unexpected("an indented block");
    }
    return expressions.nested(this::block);
  }
}

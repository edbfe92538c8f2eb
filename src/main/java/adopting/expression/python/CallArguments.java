package adopting.expression.python;

import adopting.expression.ExpressionException;
import java.util.List;
import java.util.Map;

/** What a function or a method is called with. {@code callee} is its name, for messages. */
record CallArguments(String callee, List<Operand> values, Map<String, Operand> keywords) {
  /** Refuses a wrong number of arguments, and any keyword but those given. */
  CallArguments check(int fewest, int most, String... allowed) {
    for (String keyword : keywords.keySet()) {
      if (!List.of(allowed).contains(keyword)) {
        throw new ExpressionException("`" + keyword + "=` is not supported in `" + callee + "`");
      }
    }
    if (values.size() < fewest || values.size() > most) {
      throw new ExpressionException(
          "`%s` with %s argument%s is not supported"
              .formatted(callee, values.size(), values.size() == 1 ? "" : "s"));
    }
    return this;
  }

  Operand only() {
    return check(1, 1).get(0);
  }

  Operand get(int position) {
    return values.get(position);
  }

  /** An argument that may be given by position or by keyword, or not at all. */
  Operand get(int position, String keyword, Operand otherwise) {
    return position < values.size()
        ? values.get(position)
        : keywords.getOrDefault(keyword, otherwise);
  }

  String quoted() {
    return "`" + callee + "`";
  }
}

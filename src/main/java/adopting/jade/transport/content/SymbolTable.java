package adopting.jade.transport.content;

import adopting.wire.ChoiceShape;
import adopting.wire.RecordShape;
import adopting.wire.Shape;
import adopting.wire.Slot;
import jade.content.AgentAction;
import jade.content.Predicate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One name in an ontology for each record and sealed interface that a root type can hold. */
final class SymbolTable {
  /** A string that SL cannot carry as it is, percent-encoded. */
  static final String ESCAPED = "utf-8";

  /** A value too long or deep for SL, in the compact language and Base64. */
  static final String PACKED = "packed";

  /** The one slot of {@link #ESCAPED} and {@link #PACKED}. */
  static final String TEXT = "text";

  /** The one slot of the {@link #statement} predicate. */
  static final String SUBJECT = "subject";

  /** Symbols that SL or JADE's basic ontology have taken. */
  private static final Set<String> RESERVED =
      Set.of(
          ("action iota any all b u pg i feasible done not and or implies equiv forall exists set"
                  + " sequence result true false concept predicate term aggregate variable"
                  + " fipa-acl-message agent-identifier utf-8 packed")
              .split(" ", -1));

  private final Map<Class<?>, String> names = new HashMap<>();
  private final Map<String, Shape> shapes = new LinkedHashMap<>();
  private final String statement;

  SymbolTable(Class<?> root) {
    statement = Shape.hyphenate(root.getSimpleName());
    visit(Shape.of(root));
  }

  /** The predicate, named after the root type, that wraps a concept as a whole expression. */
  String statement() {
    return statement;
  }

  String nameOf(Class<?> type) {
    String name = names.get(type);
    if (name == null) {
      throw new IllegalArgumentException(type.getName() + " is not plain data of this ontology");
    }
    return name;
  }

  boolean knows(Class<?> type) {
    return names.containsKey(type);
  }

  Optional<RecordShape> recordNamed(String name) {
    return shapes.get(name.toLowerCase(Locale.ROOT)) instanceof RecordShape shape
        ? Optional.of(shape)
        : Optional.empty();
  }

  Collection<Shape> shapes() {
    return shapes.values();
  }

  static boolean isAction(Class<?> type) {
    return AgentAction.class.isAssignableFrom(type);
  }

  static boolean isPredicate(Class<?> type) {
    return Predicate.class.isAssignableFrom(type);
  }

  private void visit(Shape shape) {
    if (shape.kind() == Shape.Kind.LIST || shape.kind() == Shape.Kind.OPTIONAL) {
      visit(shape.element());
    } else if (knows(shape.type())) {
      return;
    } else if (shape instanceof ChoiceShape choice) {
      register(choice);
      choice.cases().forEach(this::visit);
    } else if (shape instanceof RecordShape record) {
      visit(record);
    }
  }

  private void visit(RecordShape shape) {
    List<Slot> slots;
    try {
      slots = shape.slots();
    } catch (IllegalArgumentException holdsCode) {
      return; // A record that holds code is never sent, so it needs no name.
    }
    register(shape);
    slots.forEach(slot -> visit(slot.shape()));
  }

  /** Uses the type's simple name, with as much of its qualified name as makes it unique. */
  private void register(Shape shape) {
    String[] parts = shape.type().getName().split("[.$]", -1);
    int first = parts.length - 1;
    String name = Shape.hyphenate(parts[first]);
    while (RESERVED.contains(name) || name.equals(statement) || shapes.containsKey(name)) {
      name = Shape.hyphenate(parts[--first]) + "-" + name;
    }
    names.put(shape.type(), name);
    shapes.put(name, shape);
  }
}

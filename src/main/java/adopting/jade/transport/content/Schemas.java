package adopting.jade.transport.content;

import adopting.wire.ChoiceShape;
import adopting.wire.RecordShape;
import adopting.wire.Shape;
import adopting.wire.Slot;
import jade.content.onto.BasicOntology;
import jade.content.onto.Ontology;
import jade.content.onto.OntologyException;
import jade.content.schema.AgentActionSchema;
import jade.content.schema.ConceptSchema;
import jade.content.schema.ObjectSchema;
import jade.content.schema.PredicateSchema;
import jade.content.schema.TermSchema;

/** Adds to an ontology a schema for each shape in a symbol table. */
record Schemas(Ontology ontology, SymbolTable symbols) {
  void addAll() throws OntologyException {
    addWrapper(SymbolTable.ESCAPED);
    ConceptSchema packed = addWrapper(SymbolTable.PACKED);
    PredicateSchema statement = new PredicateSchema(symbols.statement());
    statement.add(SymbolTable.SUBJECT, ConceptSchema.getBaseSchema());
    ontology.add(statement);
    // Declared before any is filled in, since they refer to each other.
    for (Shape shape : symbols.shapes()) {
      ontology.add(declare(shape.type()));
    }
    for (Shape shape : symbols.shapes()) {
      if (shape instanceof RecordShape record) {
        for (Slot slot : record.slots()) {
          addSlot(schemaOf(record), slot);
        }
      } else if (schemaOf(shape) instanceof ConceptSchema general) {
        packed.addSuperSchema(general);
        addCases(general, (ChoiceShape) shape);
      }
    }
  }

  private ConceptSchema addWrapper(String name) throws OntologyException {
    ConceptSchema schema = new ConceptSchema(name);
    schema.add(SymbolTable.TEXT, basic(BasicOntology.STRING));
    schema.setEncodingByOrder(true);
    ontology.add(schema);
    return schema;
  }

  private ObjectSchema declare(Class<?> type) {
    String name = symbols.nameOf(type);
    if (SymbolTable.isPredicate(type)) {
      return new PredicateSchema(name);
    }
    return SymbolTable.isAction(type) ? new AgentActionSchema(name) : new ConceptSchema(name);
  }

  private void addCases(ConceptSchema general, ChoiceShape choice) throws OntologyException {
    for (RecordShape each : choice.cases()) {
      if (symbols.knows(each.type()) && schemaOf(each) instanceof ConceptSchema special) {
        special.addSuperSchema(general);
      }
    }
  }

  private void addSlot(ObjectSchema owner, Slot slot) throws OntologyException {
    if (owner instanceof PredicateSchema predicate) {
      predicate.add(slot.name(), termOf(slot.shape()));
      return;
    }
    ConceptSchema concept = (ConceptSchema) owner;
    Shape shape = slot.shape();
    switch (shape.kind()) {
      case LIST -> concept.add(slot.name(), termOf(shape.element()), 0, ObjectSchema.UNLIMITED);
      case OPTIONAL -> concept.add(slot.name(), termOf(shape.element()), ObjectSchema.OPTIONAL);
      default -> concept.add(slot.name(), termOf(shape));
    }
  }

  private TermSchema termOf(Shape shape) throws OntologyException {
    return switch (shape.kind()) {
      case INT, LONG -> basic(BasicOntology.INTEGER);
      case BOOLEAN -> basic(BasicOntology.BOOLEAN);
      case ENUM -> basic(BasicOntology.STRING);
      case LIST, OPTIONAL -> basic(BasicOntology.SEQUENCE);
      case RECORD, CHOICE -> (TermSchema) schemaOf(shape);
      // Each of these is written either plainly or in a wrapper.
      case STRING, BYTES, SHORTS, INTS, LONGS -> (TermSchema) TermSchema.getBaseSchema();
    };
  }

  private ObjectSchema schemaOf(Shape shape) throws OntologyException {
    return ontology.getSchema(symbols.nameOf(shape.type()));
  }

  private TermSchema basic(String name) throws OntologyException {
    return (TermSchema) ontology.getSchema(name);
  }
}

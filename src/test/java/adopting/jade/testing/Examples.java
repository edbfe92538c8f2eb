package adopting.jade.testing;

import jade.lang.acl.ACLMessage;
import jade.lang.acl.ACLParser;
import jade.lang.acl.ParseException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;

/** The messages that the ontology's page publishes. */
public final class Examples {
  private Examples() {}

  public static ACLMessage example(String name) throws IOException, ParseException {
    String text = Files.readString(Path.of("ontology", "examples", name + ".acl"));
    return ACLParser.create().parse(new StringReader(text));
  }
}

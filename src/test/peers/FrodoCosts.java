import frodo2.algorithms.XCSPparser;
import frodo2.solutionSpaces.Addable;
import frodo2.solutionSpaces.AddableInteger;
import frodo2.solutionSpaces.AddableReal;
import frodo2.solutionSpaces.JaCoP.JaCoPxcspParser;
import frodo2.solutionSpaces.UtilitySolutionSpace;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jdom2.Document;
import org.jdom2.Element;

/**
 * Costs assignments of XCSP files with FRODO, for the Differential benchmark, which runs it as a
 * source file on FRODO's class path. It reads and prints what python_costs.py does. A file whose
 * problem is named `real` goes to the default parser, and any other to the JaCoP parser.
 */
public final class FrodoCosts {
  private FrodoCosts() {}

  public static void main(String[] args) throws Exception {
    PrintStream out = System.out;
    System.setOut(System.err);
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      String[] fields = line.split("\t");
      try {
        out.println(totals(XCSPparser.parse(new File(fields[0]), false), fields[1]));
      } catch (RuntimeException e) {
        out.println("failed: " + e.toString().replace('\n', ' '));
      }
    }
  }

  private static String totals(Document file, String assignments) {
    Element root = file.getRootElement();
    List<String> names =
        root.getChild("variables").getChildren().stream()
            .map(variable -> variable.getAttributeValue("name"))
            .toList();
    Element settings = new Element("parser");
    if (root.getChild("presentation").getAttributeValue("name").equals("real")) {
      XCSPparser<AddableInteger, AddableReal> parser = new XCSPparser<>(file, settings);
      parser.setUtilClass(AddableReal.class);
      return totals(parser, parser.getSolutionSpaces(true), names, assignments);
    }
    // One constraint at a time, since those of one parser share auxiliary variables by name. It
    // comes with only its scope, since the parser takes a number for any variable of that name.
    List<UtilitySolutionSpace<AddableInteger, AddableInteger>> spaces = new ArrayList<>();
    for (Element constraint : root.getChild("constraints").getChildren()) {
      Document single = file.clone();
      single.getRootElement().getChild("constraints").setContent(constraint.clone());
      List<String> scope = List.of(constraint.getAttributeValue("scope").trim().split("\\s+"));
      single
          .getRootElement()
          .getChild("variables")
          .getChildren()
          .removeIf(variable -> !scope.contains(variable.getAttributeValue("name")));
      spaces.addAll(new JaCoPxcspParser<AddableInteger>(single, settings).getSolutionSpaces(true));
    }
    return totals(new JaCoPxcspParser<AddableInteger>(file, settings), spaces, names, assignments);
  }

  private static <U extends Addable<U>> String totals(
      XCSPparser<AddableInteger, U> parser,
      List<? extends UtilitySolutionSpace<AddableInteger, U>> spaces,
      List<String> names,
      String assignments) {
    List<AddableInteger[]> domains = names.stream().map(parser::getDomain).toList();
    StringJoiner totals = new StringJoiner(" ");
    for (String assignment : assignments.split(",")) {
      String[] positions = assignment.split(" ");
      U total = parser.getZeroUtility();
      for (UtilitySolutionSpace<AddableInteger, U> space : spaces) {
        AddableInteger[] values =
            Arrays.stream(space.getVariables())
                .map(names::indexOf)
                .map(at -> domains.get(at)[Integer.parseInt(positions[at])])
                .toArray(AddableInteger[]::new);
        total = total.add(space.getUtility(space.getVariables(), values));
      }
      totals.add(total.toString().contains("nfinity") ? "-" : total.toString());
    }
    return totals.toString();
  }
}

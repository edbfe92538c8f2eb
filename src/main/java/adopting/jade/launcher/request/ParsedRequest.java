package adopting.jade.launcher.request;

import adopting.Options;
import adopting.format.Format;
import adopting.format.Source;
import adopting.jade.ontology.Solve;
import adopting.jade.transport.protocol.ClientOptions;
import adopting.run.SolveOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A request to solve whose options have been checked. Its problem is read later, off the launcher's
 * thread.
 *
 * @param source the problem's text
 */
record ParsedRequest(Source source, Options options) {
  private static final String FORMAT = "format";

  static ParsedRequest of(Solve solve, Options launcher) throws Refusal {
    List<String> allowed = new ArrayList<>(SolveOption.longNames(SolveOption.Caller.CLIENT));
    allowed.add(FORMAT);
    try {
      Map<String, String> values = ClientOptions.byName(solve.options(), allowed);
      String format = values.remove(FORMAT);
      Source source = Source.text("problem", solve.problem());
      return new ParsedRequest(
          format == null ? source : source.as(Format.named(format)),
          ClientOptions.over(launcher, values));
    } catch (IllegalArgumentException e) {
      throw new Refusal(DeclineCode.BAD_OPTION, String.valueOf(e.getMessage()));
    }
  }
}

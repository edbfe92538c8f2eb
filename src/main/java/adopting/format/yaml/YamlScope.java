package adopting.format.yaml;

import adopting.expression.Axis;
import adopting.expression.python.PythonScope;
import adopting.format.text.DeclaredVariables;
import adopting.format.text.FormulaCompiler;
import adopting.format.text.Limit;
import adopting.format.text.LimitCounter;
import adopting.format.text.Names;
import adopting.format.text.Place;
import java.util.List;

/** The variables of a YAML problem, as the expression at one place sees them. */
record YamlScope(
    DeclaredVariables variables,
    YamlDomains domains,
    FormulaCompiler formulas,
    LimitCounter limits,
    Place place)
    implements PythonScope {
  @Override
  public int numberOf(String name) {
    return variables.names().contains(name) ? variables.numberOf(name, place) : -1;
  }

  @Override
  public String unknown(String name) {
    String advice =
        domains.hasString(name)
            ? "; a value needs quotes: '" + name + "'"
            : Names.suggestion(name, variables.names());
    return "unknown variable " + Place.quote(name) + advice;
  }

  @Override
  public List<?> values(int variable) {
    return variables.get(variable).values();
  }

  @Override
  public Axis axis(int variable) {
    return formulas.axis(variables.get(variable));
  }

  @Override
  public void spend(long steps) {
    limits.add(Limit.UNROLLING_STEPS, steps, place);
  }
}

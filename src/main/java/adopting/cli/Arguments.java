package adopting.cli;

import adopting.run.SolveOption;
import adopting.text.Typos;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** What follows a command's name. Bad usage is an {@link IllegalArgumentException}. */
record Arguments(CommandLine line) {

  /** Declares {@code --name ARGUMENT}, or a flag if {@code argument} is empty. */
  static Option option(String name, String argument, String description) {
    return Option.builder()
        .longOpt(name)
        .hasArg(!argument.isEmpty())
        .argName(argument)
        .desc(description)
        .get();
  }

  static Option option(SolveOption option) {
    return option(option.longName(), option.argument(), option.description());
  }

  static Arguments parse(List<Option> declared, List<String> words) {
    Options options = new Options();
    declared.forEach(options::addOption);
    // An abbreviation that works today would break when an option is added.
    DefaultParser parser =
        DefaultParser.builder()
            .setAllowPartialMatching(false)
            .setStripLeadingAndTrailingQuotes(false)
            .get();
    try {
      return new Arguments(parser.parse(options, words.toArray(new String[0])));
    } catch (UnrecognizedOptionException e) {
      throw new IllegalArgumentException(unknown(e.getOption(), declared), e);
    } catch (MissingArgumentException e) {
      Option option = e.getOption();
      throw new IllegalArgumentException(
          "--" + option.getLongOpt() + " needs a value: " + option.getArgName(), e);
    } catch (ParseException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static String unknown(String word, List<Option> options) {
    String name = word.contains("=") ? word.substring(0, word.indexOf('=')) : word;
    List<String> known = options.stream().map(option -> "--" + option.getLongOpt()).toList();
    return known.contains(name) ? name + " takes no value" : Typos.unknown("option", name, known);
  }

  /** The words that are not options, such as files. */
  List<String> operands() {
    return line.getArgList();
  }

  boolean has(String name) {
    return line.hasOption(name);
  }

  /** The option's value; the last one if it was given more than once. */
  Optional<String> value(String name) {
    String[] values = line.getOptionValues(name);
    return values == null ? Optional.empty() : Optional.of(values[values.length - 1]);
  }

  /** Every value of an option that may be repeated. */
  List<String> values(String name) {
    String[] values = line.getOptionValues(name);
    return values == null ? List.of() : List.of(values);
  }

  /** {@code base} with every {@link SolveOption} that was given. */
  adopting.Options solveOptions(adopting.Options base) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String name : SolveOption.longNames()) {
      if (has(name)) {
        texts.put(name, value(name).orElse(""));
      }
    }
    return SolveOption.parse(texts, base);
  }
}

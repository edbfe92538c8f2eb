package adopting.format;

import adopting.compile.CostRounding;
import adopting.format.plain.AdoptReader;
import adopting.format.plain.WcspReader;
import adopting.format.text.Bytes;
import adopting.format.text.Place;
import adopting.format.text.Text;
import adopting.format.xcsp.XcspReader;
import adopting.format.yaml.YamlReader;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Passes sources to the reader of their format, and turns every failure into one that names the
 * file.
 */
final class ProblemReader implements AutoCloseable {
  private final List<Bytes> opened = new ArrayList<>();
  private Place current = new Place("", 0);

  private ProblemReader() {}

  static Problem read(List<Source> sources) {
    ProblemReader reading = new ProblemReader();
    try (reading) {
      return reading.problem(sources);
    } catch (IOException e) {
      throw reading.current.error(describe(e), e);
    } catch (OutOfMemoryError e) {
      // All that was read is garbage by now, so it is safe to go on to the next file.
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      throw reading.current.error(
          "the problem does not fit in a heap of " + megabytes + " MB; give Java more with -Xmx",
          e);
    }
  }

  private Problem problem(List<Source> sources) throws IOException {
    List<Text> texts = new ArrayList<>();
    Format format = Format.YAML;
    for (Source source : sources) {
      current = new Place(source.name(), 0);
      Bytes bytes = source.open();
      opened.add(bytes);
      Text text = Text.decode(bytes);
      texts.add(text);
      format = source.format().isPresent() ? source.format().get() : detect(text);
      if (sources.size() > 1 && format != Format.YAML) {
        throw current.error(
            "only YAML files can be joined into one problem, and this is " + format);
      }
    }
    Problem problem = parse(format, texts);
    for (Text text : texts) {
      if (text.isGuessed()) {
        problem = CodePageCheck.check(text, problem);
      }
    }
    Problem fitted = CostRounding.fit(problem);
    if (fitted.roundingError().signum() > 0) {
      texts
          .get(0)
          .at(0)
          .warn(
              "costs are rounded; a total may be off by up to "
                  + fitted.roundingError().toPlainString());
    }
    return fitted;
  }

  private static Format detect(Text text) throws IOException {
    try {
      return FormatDetector.of(text);
    } catch (InvalidProblemException e) {
      throw ForeignFormats.refusal(text).orElse(e);
    }
  }

  private static Problem parse(Format format, List<Text> texts) throws IOException {
    try {
      return switch (format) {
        case ADOPT -> AdoptReader.read(texts.get(0));
        case WCSP -> WcspReader.read(texts.get(0));
        case XCSP -> XcspReader.read(texts.get(0));
        case YAML -> YamlReader.read(texts);
      };
    } catch (InvalidProblemException e) {
      Optional<InvalidProblemException> foreign =
          texts.size() == 1 ? ForeignFormats.refusal(texts.get(0)) : Optional.empty();
      if (foreign.isPresent()) {
        throw foreign.get();
      }
      throw texts.stream().anyMatch(Text::isGuessed) ? CodePageCheck.explain(e) : e;
    }
  }

  private static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return "cannot be read: " + e.getMessage();
  }

  @Override
  public void close() throws IOException {
    for (Bytes bytes : opened) {
      bytes.close();
    }
  }
}

package adopting.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.model.Problem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsSavedTest {
  @TempDir Path folder;

  private static void assertReadsAlike(Format format, byte[] saved) {
    assertThat(Samples.meaning(Samples.read(saved)))
        .isEqualTo(Samples.meaning(Samples.read(Samples.of(format))));
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void everyEncodingGivesTheSameProblem(Format format) throws IOException {
    String text = Samples.of(format);
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      assertReadsAlike(format, text.getBytes(Charset.forName(name)));
      assertReadsAlike(format, ("\ufeff" + text).getBytes(Charset.forName(name)));
      assertReadsAlike(format, Samples.gzip(("\ufeff" + text).getBytes(Charset.forName(name))));
    }
    assertReadsAlike(format, text.getBytes(Charset.forName("windows-1252")));
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void everyLayoutGivesTheSameProblem(Format format) {
    List<UnaryOperator<String>> layouts =
        List.of(
            text -> text.replace("\n", "\r\n"),
            text -> text.replace("\n", "\r"),
            text -> text.replace("\n", " \t\n"),
            text -> "\n \n" + text.replace("\n", "\n\n"),
            text -> text.replace("  ", "\t").replace(": ", ":\t").replace("0 ", "0\t"),
            text -> text.replace(' ', '\u00a0'),
            text -> text + "\u001a",
            String::strip);
    for (UnaryOperator<String> layout : layouts) {
      assertReadsAlike(format, layout.apply(Samples.of(format)).getBytes(UTF_8));
    }
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void keywordsMayBeInAnyCase(Format format) {
    String text = Samples.of(format).replace("NOGOOD", "nogood").replace("VARIABLE", "Variable");
    for (String word :
        List.of(
            "instance",
            "variable",
            "domain",
            "constraint",
            "infinity",
            "maximize",
            "true",
            "conflicts",
            "allDifferent",
            "objective",
            "min",
            "intention",
            "function",
            ".inf")) {
      text = text.replace(word, word.toUpperCase(Locale.ROOT));
    }
    assertReadsAlike(format, text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"цвет", "色", "रंग", "لون", "𠮷"})
  void namesMayBeInAnyScript(String name) {
    for (String sample : List.of(Samples.XCSP, Samples.YAML)) {
      Problem problem = Samples.read(sample.replace("café", name));
      assertThat(problem.variable(name)).isPresent();
      assertThat(Samples.costs(problem)).isEqualTo(Samples.costs(Samples.read(sample)));
    }
  }

  @Test
  void aSurrogatePairSurvivesTheEndOfABuffer() {
    for (String padding : List.of("", " ")) {
      String description = "description: " + padding + "𠮷".repeat(70_000) + "\n";
      assertReadsAlike(Format.YAML, (description + Samples.YAML).getBytes(UTF_8));
    }
  }

  @Test
  void accentsMatchHoweverTheyAreStored() {
    assertReadsAlike(
        Format.YAML, Samples.YAML.replace("== 'rosé'", "== 'rose\u0301'").getBytes(UTF_8));
    assertThat(Samples.read(Samples.YAML.replace("é", "e\u0301")).variable("cafe\u0301"))
        .isPresent();
  }

  @Test
  void anErrorNamesTheTabOrCodePageBehindIt() {
    assertThatThrownBy(
            () -> Samples.read(Samples.YAML.replace("    domain: switch", "\tdomain: switch")))
        .hasMessageContaining("line 11 is indented with a tab");
    assertThatThrownBy(() -> Samples.read(Samples.YAML.getBytes(Charset.forName("GBK"))))
        .hasMessageContaining("not UTF-8");
  }

  @Test
  void anotherCodePageMustBeNamedIfItMatters() {
    Charset cyrillic = Charset.forName("windows-1251");
    String yaml = Samples.YAML.replace("café", "цвет").replace("é", "e");
    assertThatThrownBy(() -> Samples.read(yaml.getBytes(cyrillic)))
        .hasMessageStartingWith("f:14: the file is not UTF-8");
    assertThat(Samples.read(("# coding: cp1251\n" + yaml).getBytes(cyrillic)).variable("цвет"))
        .isPresent();
    String xml =
        Samples.XCSP.replace("café", "цвет").replace("é", "e").replace("UTF-8", "windows-1251");
    assertThat(Samples.read(xml.getBytes(cyrillic)).variable("цвет")).isPresent();
    assertReadsAlike(Format.ADOPT, Samples.ADOPT.replace("décidé", "цвет").getBytes(cyrillic));
  }

  @Test
  void theContentOutweighsTheName() throws IOException {
    Path file =
        Files.write(folder.resolve("my problem.XML"), Samples.gzip(Samples.WCSP.getBytes(UTF_8)));
    assertThat(ProblemFiles.read(file).name()).isEqualTo("sample");
    assertThatThrownBy(() -> ProblemFiles.read(Source.file(file).as(Format.XCSP)))
        .hasMessageContaining("XML is malformed");
  }

  @Test
  void saysWhyAFileCannotBeOpened() throws IOException {
    assertThatThrownBy(() -> ProblemFiles.read(folder.resolve("none")))
        .hasMessageEndingWith("none: no such file");
    assertThatThrownBy(() -> ProblemFiles.read(folder)).hasMessageContaining("a folder");
    assertThatThrownBy(() -> Samples.read("")).hasMessageContaining("empty");
    assertThatThrownBy(() -> Samples.read("PK\3\4")).hasMessageContaining("zip");
    byte[] zipped = Samples.gzip(Samples.ADOPT.getBytes(UTF_8));
    assertThatThrownBy(() -> Samples.read(Arrays.copyOf(zipped, zipped.length - 3)))
        .hasMessageContaining("cut short");
  }
}

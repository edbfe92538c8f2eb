package adopting.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.format.text.Compression;
import adopting.model.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PackedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Compression.class)
  void membersAreReadOneAfterTheOther(Compression packing) throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.write(Samples.packed(packing, Samples.WCSP.substring(0, 20).getBytes(UTF_8)));
    members.write(Samples.packed(packing, Samples.WCSP.substring(20).getBytes(UTF_8)));
    assertThat(Samples.meaning(Samples.read(members.toByteArray())))
        .isEqualTo(Samples.meaning(Samples.read(Samples.WCSP)));
  }

  @ParameterizedTest
  @EnumSource(Compression.class)
  void noPartOfAPackedFileIsAProblem(Compression packing) throws IOException {
    byte[] whole = Samples.packed(packing, Samples.WCSP.getBytes(UTF_8));
    for (int length = 10; length < whole.length; length += 3) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> Samples.read(part))
          .hasMessage(
              "f: the "
                  + packing.name().toLowerCase(Locale.ROOT)
                  + " file is damaged or cut short");
    }
    assertThatThrownBy(() -> Samples.read(Samples.packed(packing, whole)))
        .hasMessageContaining("packed twice");
  }

  @ParameterizedTest
  @CsvSource({"p.wcsp.xz, 7zXZ", "p.wcsp.BZ2, BZh"})
  void theNameOfATargetChoosesItsPacking(String name, String magic) throws IOException {
    Path file = folder.resolve(name);
    Problem problem = Samples.read(Samples.WCSP);
    ProblemFiles.write(problem, Format.ofFileName(name).orElseThrow(), file);
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1).substring(0, 5)).contains(magic);
    assertThat(Samples.costs(ProblemFiles.read(file))).isEqualTo(Samples.costs(problem));
  }

  @Test
  void aTarArchiveIsNamedAndANameMayStartLikeBzip2() throws IOException {
    byte[] tar = ("p.wcsp" + "\0".repeat(251) + "ustar" + "\0".repeat(250)).getBytes(UTF_8);
    assertThatThrownBy(() -> Samples.read(Samples.packed(Compression.XZ, tar)))
        .hasMessageContaining("a tar archive");
    assertThat(Samples.read(Samples.WCSP.replace("sample", "BZh9")).name()).isEqualTo("BZh9");
  }
}

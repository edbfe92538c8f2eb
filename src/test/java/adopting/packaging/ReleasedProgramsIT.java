package adopting.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Programs written for release 1.0.0, run on today's jar. They are compiled against that jar too,
 * unless the property {@code released.jar} names another, as {@code .ci/check-compatible} does.
 */
class ReleasedProgramsIT {
  @TempDir Path classes;

  @Test
  void aClientOfJadesStockProtocolsGetsTheOptimum() throws Exception {
    assertThat(run("PlainClient", "meetings.yaml", "0", "60"))
        .contains("agreed")
        .endsWith("OPTIMAL 70");
  }

  /** The optimum was found by the integer programming solver CBC. */
  @Test
  void privateCalendarsAgreeOnTheOptimum() throws Exception {
    assertThat(run("Calendars", "20", "12", "8", "1", "60"))
        .contains("recounted from the calendars: cost 167, clashes 0")
        .last()
        .asString()
        .startsWith("OPTIMAL 167 167 ");
  }

  private List<String> run(String program, String... arguments) throws Exception {
    String api = System.getProperty("released.jar", Released.JAR);
    String source = Released.FOLDER.resolve(program + ".java").toString();
    String[] javac = {"-proc:none", "-cp", api, "-d", classes.toString(), source};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isZero();

    List<String> command =
        new ArrayList<>(List.of("-cp", classes + File.pathSeparator + Released.JAR, program));
    command.addAll(List.of(arguments));
    return Released.java(Released.FOLDER, command);
  }
}

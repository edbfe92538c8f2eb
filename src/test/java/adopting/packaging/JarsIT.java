package adopting.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JarsIT {
  private static final String PLUGIN = "target/adopting-plugin.jar";
  private static final String RUNNABLE = "target/adopting.jar";

  @Test
  void pluginHoldsNothingThatCouldClashWithAUsersLibraries() throws IOException {
    List<String> entries = entries(PLUGIN);

    assertThat(entries)
        .filteredOn(name -> name.endsWith(".class"))
        .contains("adopting/jade/LauncherAgent.class")
        .allMatch(name -> name.startsWith("adopting/"));
    assertThat(entries)
        .filteredOn(name -> name.matches("META-INF/services/.+"))
        .allMatch(name -> name.startsWith("META-INF/services/adopting."));
    assertThat(entries).noneMatch(name -> name.matches("log4j2.*|META-INF/resources/.*[^/]"));
  }

  @Test
  void pluginLogsThroughTheHostsOwnLogging() throws Exception {
    List<LogRecord> records = new ArrayList<>();
    Logger hosts = Logger.getLogger("adopting.probe");
    hosts.setFilter(record -> !records.add(record));

    try (URLClassLoader plugin = pluginAlone()) {
      String api = "adopting.shaded.logging.log4j.";
      Object logger =
          plugin
              .loadClass(api + "LogManager")
              .getMethod("getLogger", String.class)
              .invoke(null, hosts.getName());
      plugin.loadClass(api + "Logger").getMethod("warn", String.class).invoke(logger, "hello");
    }

    assertThat(records).extracting(LogRecord::getMessage).containsExactly("hello");
  }

  @Test
  void pluginFindsItsRelocatedScriptForTheReport() throws Exception {
    StringWriter page = new StringWriter();

    try (URLClassLoader plugin = pluginAlone()) {
      Class<?> report = plugin.loadClass("adopting.report.HtmlReport");
      report.getMethod("writeTo", Writer.class).invoke(report.getConstructor().newInstance(), page);
    }

    assertThat(page.toString()).contains("https://d3js.org");
  }

  @Test
  void runnableHoldsJadeAndWhatJadeForgetsToAskFor() throws IOException {
    assertThat(entries(RUNNABLE))
        .contains("jade/Boot.class", "org/apache/commons/codec/binary/Base64.class");
  }

  @ParameterizedTest
  @ValueSource(strings = {PLUGIN, RUNNABLE})
  void carriesTheLicencesOfItsLibraries(String jar) throws IOException {
    assertThat(entries(jar))
        .contains(
            "META-INF/licenses/THIRD-PARTY.txt",
            "META-INF/licenses/LGPL-2.1.txt",
            "META-INF/licenses/Apache-2.0.txt",
            "META-INF/NOTICE")
        .anyMatch(name -> name.matches(".*/d3/.*/LICENSE"));
  }

  private static URLClassLoader pluginAlone() throws IOException {
    URL[] classPath = {Path.of(PLUGIN).toUri().toURL()};
    return new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader());
  }

  private static List<String> entries(String jar) throws IOException {
    try (JarFile file = new JarFile(jar)) {
      return file.stream().map(JarEntry::getName).toList();
    }
  }
}

package adopting.jade.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** JADE's releases differ in signatures that compile alike, such as the result of Agent.join. */
@EnabledIfSystemProperty(named = "jade.classpath", matches = ".+")
class LinkageIT {
  private static final Path PLUGIN = Path.of("target/adopting-plugin.jar");

  @Test
  void everyMemberOfJadeThatWeUseIsInTheOtherJade() throws Exception {
    List<URL> classPath = new ArrayList<>(List.of(PLUGIN.toUri().toURL()));
    for (String entry : System.getProperty("jade.classpath").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    Set<String> missing = new TreeSet<>();
    ClassFileImporter importer =
        new ClassFileImporter().withImportOption(location -> location.contains("/adopting/jade/"));
    try (JarFile jar = new JarFile(PLUGIN.toFile());
        URLClassLoader other =
            new URLClassLoader(
                classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (JavaClass template : importer.importJar(jar)) {
        other.loadClass(template.getName()); // Fails if it overrides what has become final.
        for (var access : template.getAccessesFromSelf()) {
          AccessTarget target = access.getTarget();
          boolean inJade =
              target.resolveMember().stream().anyMatch(m -> m.getFullName().startsWith("jade."));
          if (inJade && !has(other.loadClass(target.getOwner().getName()), target)) {
            missing.add(access.getDescription());
          }
        }
      }
    }
    assertThat(missing).isEmpty();
  }

  private static boolean has(Class<?> owner, AccessTarget target) {
    String wanted = signature(target.resolveMember().orElseThrow().reflect());
    List<Member> members = new ArrayList<>(List.of(owner.getMethods()));
    members.addAll(List.of(owner.getFields()));
    members.addAll(List.of(owner.getDeclaredConstructors()));
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      members.addAll(List.of(type.getDeclaredMethods()));
      members.addAll(List.of(type.getDeclaredFields()));
    }
    return members.stream().map(LinkageIT::signature).anyMatch(wanted::equals);
  }

  private static String signature(Member member) {
    int modifiers = member.getModifiers();
    List<Object> parts = new ArrayList<>();
    parts.addAll(List.of(member.getName(), Modifier.isStatic(modifiers)));
    parts.add(Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers));
    if (member instanceof Executable code) {
      parts.addAll(List.of(code.getParameterTypes()));
    }
    if (member instanceof Method method) {
      parts.add(method.getReturnType());
    } else if (member instanceof Field field) {
      parts.add(field.getType());
    }
    return parts.toString();
  }
}

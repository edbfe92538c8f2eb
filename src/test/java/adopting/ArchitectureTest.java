package adopting;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.run.RuntimeHandle;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.Timer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("adopting");

  /** A package may use those before it. The root package, the API, stands with {@code run}. */
  private static final List<String> LAYERS =
      List.of(
          "io",
          "text",
          "expression",
          "model",
          "engine",
          "crypto",
          "wire",
          "compile",
          "format",
          "generate",
          "run",
          "simulation",
          "report",
          "jade",
          "bench",
          "cli");

  private static final Set<String> API =
      Set.of(
          "adopting",
          "adopting.model",
          "adopting.format",
          "adopting.jade",
          "adopting.jade.ontology");

  @Test
  void packagesUseOnlyThoseBelowThem() {
    assertThat(PRODUCT).allSatisfy(type -> assertThat(LAYERS).contains(layerOf(type)));
    List<String> upwards =
        PRODUCT.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> isOurs(use.getTargetClass()))
            .filter(use -> rank(use.getTargetClass()) > rank(use.getOriginClass()))
            .filter(use -> !startsARuntime(use))
            .map(use -> use.getDescription())
            .toList();

    assertThat(upwards).isEmpty();
  }

  /** Otherwise the root package is plain data, on which {@code run} and the runtimes depend. */
  @Test
  void onlyTheSessionAndItsJobLeadFromTheRootPackageToRun() {
    noClasses()
        .that()
        .resideInAPackage("adopting")
        .and()
        .doNotBelongToAnyOf(DefaultSession.class, BackgroundJob.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("adopting.run..")
        .check(PRODUCT);
  }

  @Test
  void noClassNameStandsTwice() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theEngineUsesOnlyPlainJava() {
    classes()
        .that()
        .resideInAPackage("adopting.engine..")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    "adopting.engine..",
                    "adopting.expression",
                    "adopting.model.internal",
                    "java.lang",
                    "java.lang.invoke",
                    "java.lang.runtime",
                    "java.math",
                    "java.util",
                    "java.util.function",
                    "java.util.random",
                    "java.util.stream",
                    "org.jspecify.annotations")
                .or(describe("are primitive", type -> type.getBaseComponentType().isPrimitive())))
        .check(PRODUCT);
  }

  @Test
  void theEngineHasNoThreadsNoClockAndNoHiddenInput() {
    Set<String> banned =
        Set.of(
            "nanoTime",
            "currentTimeMillis",
            "now",
            "parallel",
            "parallelStream",
            "parallelSetAll",
            "getProperty",
            "getenv",
            "out",
            "err",
            "random");
    noClasses()
        .that()
        .resideInAPackage("adopting.engine..")
        .should()
        .dependOnClassesThat(belongToAnyOf(Thread.class, Timer.class, Date.class))
        .orShould()
        .accessTargetWhere(
            describe(
                "is one of Java's " + banned,
                use -> !isOurs(use.getTargetOwner()) && banned.contains(use.getName())))
        .check(PRODUCT);
  }

  @Test
  void onlyTheAgentsKnowJade() {
    noClasses()
        .that()
        .resideOutsideOfPackage("adopting.jade..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jade..")
        .check(PRODUCT);
  }

  @Test
  void nothingSendsOrDeserialisesJavaObjects() {
    noClasses()
        .should()
        .accessTargetWhere(
            describe("is a content object", use -> use.getName().matches("[gs]etContentObject")))
        .orShould()
        .dependOnClassesThat(belongToAnyOf(ObjectInputStream.class))
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandNeedsWhatALibraryUserMayLack() {
    noClasses()
        .that()
        .resideOutsideOfPackages("adopting.cli", "adopting.bench")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.logging.log4j.core..",
            "org.apache.logging.log4j.jul..",
            "org.apache.commons.csv..",
            "org.jfree..")
        .check(PRODUCT);
  }

  @Test
  void noStaticFieldIsReassigned() {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
  }

  @Test
  void theApiExposesNoInternalTypeAndNoLibraryButJade() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : PRODUCT.that(describe("is API", ArchitectureTest::isApi))) {
      typesExposedBy(type)
          .flatMap(exposed -> exposed.getAllInvolvedRawTypes().stream())
          .map(JavaClass::getBaseComponentType)
          .filter(raw -> !raw.isPrimitive() && !isApi(raw))
          .filter(raw -> !raw.getName().matches("(javax?|jade|org\\.xml)\\..*"))
          .forEach(raw -> leaks.add(type.getName() + " exposes " + raw.getName()));
    }

    assertThat(leaks).isEmpty();
  }

  private static Stream<JavaType> typesExposedBy(JavaClass type) {
    List<JavaType> types = new ArrayList<>(type.getInterfaces());
    type.getSuperclass().ifPresent(types::add);
    type.getFields().stream()
        .filter(ArchitectureTest::isVisible)
        .forEach(f -> types.add(f.getType()));
    for (JavaCodeUnit unit : type.getCodeUnits()) {
      if (isVisible(unit)) {
        types.add(unit.getReturnType());
        types.addAll(unit.getParameterTypes());
        types.addAll(unit.getExceptionTypes());
      }
    }
    return types.stream();
  }

  private static boolean isApi(JavaClass type) {
    return API.contains(type.getPackageName())
        && isVisible(type)
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  private static boolean isVisible(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isOurs(JavaClass type) {
    return type.getBaseComponentType().getName().startsWith("adopting.");
  }

  private static String layerOf(JavaClass type) {
    String[] names = type.getBaseComponentType().getPackageName().split("\\.", -1);
    return names.length == 1 ? "run" : names[1];
  }

  private static int rank(JavaClass type) {
    return LAYERS.indexOf(layerOf(type));
  }

  /** The one use of a higher layer: {@code run} defines a runtime, and must also start one. */
  private static boolean startsARuntime(Dependency use) {
    return use.getOriginClass().isEquivalentTo(RuntimeHandle.class)
        && Set.of("simulation", "jade").contains(layerOf(use.getTargetClass()));
  }
}

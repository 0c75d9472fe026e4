package org.espalier.layout;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final String DONT_INLINE = "-XX:CompileCommand=dontinline,";

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.espalier");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.espalier.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    var byName =
        PRODUCT.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
            .collect(groupingBy(JavaClass::getSimpleName));
    assertEquals(List.of(), byName.values().stream().filter(twins -> twins.size() > 1).toList());
  }

  /** The JVM ignores a command that matches nothing, so a move would silently change the speed. */
  @Test
  void jvmOptionsNameMethodsThatExist() throws IOException {
    List<String> patterns =
        Files.readAllLines(Path.of(System.getProperty("espalier.root"), "bin/jvm.options")).stream()
            .filter(line -> line.startsWith(DONT_INLINE))
            .map(line -> line.substring(DONT_INLINE.length()))
            // These classes are generated at run time.
            .filter(pattern -> !pattern.startsWith("org.espalier.vm.tree.Compiled"))
            .toList();
    List<String> methods =
        PRODUCT.stream()
            .flatMap(type -> type.getMethods().stream())
            .map(method -> method.getOwner().getName() + "::" + method.getName())
            .toList();
    assertFalse(patterns.isEmpty());
    for (String pattern : patterns) {
      String regex = "\\Q" + pattern.replace("*", "\\E.*\\Q") + "\\E";
      assertTrue(methods.stream().anyMatch(method -> method.matches(regex)), pattern);
    }
  }
}

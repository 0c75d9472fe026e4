package org.espalier.layout;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.espalier");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.espalier.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertEquals(List.of(), namesakes(JavaClass::isTopLevelClass));
  }

  /** In the machine a nested class is named within its family, as each table has its own Get. */
  @Test
  void outsideTheMachineNotEvenNestedClassesShareAName() {
    assertEquals(
        List.of(), namesakes(type -> !type.getName().matches("org\\.espalier\\.(vm|spec)\\..*")));
  }

  private static List<List<JavaClass>> namesakes(Predicate<JavaClass> counts) {
    var byName =
        PRODUCT.stream()
            .filter(type -> !type.isAnonymousClass() && !type.getName().endsWith("package-info"))
            .filter(counts)
            .collect(groupingBy(JavaClass::getSimpleName));
    return byName.values().stream().filter(twins -> twins.size() > 1).toList();
  }

  /** The combinators are a table of contents as they are, with one file for each. */
  @Test
  void noFolderOfSourceHasMoreThanThirtyFiles() throws IOException {
    List<SourceFolder> full =
        SourceFolder.under("src/main/java", "src/test/java", "src/main/lisp").stream()
            .filter(folder -> folder.files().size() > 30)
            .filter(folder -> !folder.path().endsWith("org/espalier/vm/combinator"))
            .toList();
    assertEquals(List.of(), full);
  }

  @Test
  void eachFolderOfSourceSaysWhatBelongsThere() throws IOException {
    List<SourceFolder> silent =
        SourceFolder.under("src/main/java", "src/main/lisp").stream()
            .filter(folder -> !folder.isDescribed())
            .toList();
    assertEquals(List.of(), silent);
  }
}

package org.espalier.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked away from the checkout. */
class ArchiveTest {
  private static final String UNPACK =
      """
      root=$(dirname "$(command -v avram)")/..
      tar -xzf "$root"/tools/target/espalier-*.tar.gz || exit
      home=$(echo "$PWD"/espalier-*)
      PATH=$home/bin:$PATH
      export XDG_CACHE_HOME="$PWD/my cache"
      printf '%s\\n' 't\\' > reverse.avm
      """;

  @TempDir Path folder;

  @BeforeEach
  void needsTheArchive() {
    assumeTrue(System.getProperty("quick") == null, "-Dquick makes no archive");
  }

  @Test
  void runsAFilterLispAndTheConsoleUnderAPathWithASpace() throws Exception {
    String script =
        """
        echo ab | avram -l reverse
        espalier run -e '(print (add 1 2)) (terpr)'
        echo '(add 3 4)' | espalier repl | grep -c 7
        cd "$home/share" && ls man/man1 bash-completion/completions
        """;
    assertEquals(
        """
        ba
        3
        1
        bash-completion/completions:
        avram
        espalier

        man/man1:
        avram.1
        espalier.1
        """,
        Shell.run(Files.createDirectory(folder.resolve("my tools")), UNPACK + script));
  }

  /** A file in the way of the cache stops even root, whom a read-only folder would not. */
  @Test
  void cacheSurvivesAnUnwritableInstallTwoFirstRunsAndANewJar() throws Exception {
    String script =
        """
        touch "$home/cache"
        echo ab | avram -l reverse > first 2>&1 &
        echo cd | avram -l reverse > second 2>&1
        wait; cat first second
        shared() {
          ESPALIER_JAVA_OPTS=-Xlog:class+load avram reverse | grep -c 'avram.Avram source: shared'
        }
        shared
        touch "$home/lib/espalier-vm.jar"
        shared
        find 'my cache' -type f | sed 's|.*/||' | sort
        """;
    assertEquals(
        "ba\ndc\n1\n1\nclasses.jsa\njar.stamp\njava.stamp\nlisp.stamp\nvm.stamp\n",
        Shell.run(folder, UNPACK + script));
  }

  @Test
  void aCutCacheIsMadeAgainAndARelativeCacheFolderIsIgnored() throws Exception {
    String script =
        """
        touch "$home/cache"; export XDG_CACHE_HOME=relative HOME=$PWD/home
        echo ab | avram -l reverse
        archive=$(find home/.cache -name classes.jsa)
        head -c 100000 "$archive" > part; chmod u+w "$archive"; cat part > "$archive"
        echo cd | avram -l reverse
        cmp -s part "$archive" || echo remade; [ -e relative ] || echo ignored
        """;
    assertEquals("ba\ndc\nremade\nignored\n", Shell.run(folder, UNPACK + script));
  }

  @Test
  void aPathThatIsNotUtf8IsRefused() throws Exception {
    assumeTrue(!Shell.run(folder, "command -v iconv").isEmpty());
    String script =
        """
        odd=$(printf 'caf\\351'); mv "$home" "$odd"
        "$odd/bin/avram" -v 2>&1 | cut -d : -f 1,2; rm -r "$odd"
        """;
    assertEquals(
        "avram: Java cannot run from a path that is not UTF-8\n",
        Shell.run(folder, UNPACK + script));
  }

  @Test
  void everyLibraryHasItsNoticeAndTheTextOfItsLicence() throws Exception {
    Path home = Path.of(Shell.run(folder, UNPACK + "printf %s \"$home\""));
    String notices = Files.readString(home.resolve("THIRD-PARTY-NOTICES.txt"));
    Set<String> noticed = new TreeSet<>();
    Matcher library =
        Pattern.compile("\nLibrary: (\\S+) .*\n\nLicence: (.*) \\(.*\n.").matcher(notices);
    while (library.find()) {
      noticed.add(library.group(1) + ".jar");
      for (String licence : library.group(2).split(", ")) {
        assertTrue(notices.contains("\nThe licence " + licence + "\n"), licence);
      }
    }
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      assertEquals(
          jars.map(jar -> jar.getFileName().toString())
              .filter(name -> !name.startsWith("espalier-"))
              .sorted()
              .toList(),
          List.copyOf(noticed));
    }
    assertTrue(notices.contains("--- META-INF/NOTICE of jackson-core ---"));
  }

  @Test
  void everyLinkLeadsSomewhere() throws Exception {
    Path home = Path.of(Shell.run(folder, UNPACK + "printf %s \"$home\""));
    try (Stream<Path> files = Files.walk(home)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        DocsTest.checkLinks(page);
      }
    }
  }
}

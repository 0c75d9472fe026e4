package org.espalier.endtoend;

import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.TRUE;
import static org.espalier.vm.tree.Tree.pair;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.espalier.vm.avram.Avram;
import org.espalier.vm.code.Code;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: the launcher, the locale, pipes, signals and the memory cap. */
class LauncherTest {
  private static final Tree NOTHING = Code.constant(NIL);

  @TempDir Path folder;

  private void write(String name, Tree tree) throws IOException {
    Files.write(folder.resolve(name), DataFile.of(tree).toBytes());
  }

  private String run(Tree code, String script) throws Exception {
    write("app.avm", code);
    return Shell.run(folder, script);
  }

  @Test
  void runsThroughLinksAndLeavesNothingBehind() throws Exception {
    String script =
        """
        ln -s "$(command -v avram)" first && ln -s first 'second link'
        echo ab | './second link' -l app
        ls -A && rm first 'second link'
        """;
    assertEquals("ba\napp.avm\nfirst\nsecond link\n", run(Code.REVERSE, script));
  }

  @Test
  void bytesPassInAnyLocale() throws Exception {
    Tree asData = Code.couple(Code.constant(TRUE), Code.IDENTITY);
    String script =
        """
        name=$(printf 'caf\\351')
        mkdir "$name" && cd "$name" && echo some text > "$name"
        LC_ALL=POSIX NAME=$name avram ../app "$name" "--$name" > ../argument
        """;
    assertEquals("", run(Code.couple(Code.couple(Code.constant(TRUE), asData), NOTHING), script));
    Tree argument = DataFile.parse(Files.readAllBytes(folder.resolve("argument"))).tree();
    Tree name = Text.of("caf\351");
    assertEquals(Lists.of(name), argument.head().head().head().head().tail());
    assertEquals(
        Lists.of(pair(pair(Naturals.of(1), TRUE), pair(name, NIL))), argument.head().tail());
    assertTrue(Lists.items(argument.tail()).contains(pair(Text.of("NAME"), name)));
    assertTrue(Lists.items(argument.tail()).contains(pair(Text.of("LC_ALL"), Text.of("POSIX"))));
  }

  @Test
  void streamsInLittleMemoryUntilThePipeCloses() throws Exception {
    String script =
        """
        export ESPALIER_MAX_MEMORY=24m
        for mode in -l -P; do
          yes 0123456789 2>&- | avram $mode app | head -c 44000000 | tail -n 1
        done
        """;
    assertEquals("9876543210\n9876543210\n", run(Code.REVERSE, script));
  }

  @Test
  void aLargeTextPassesWholeInLessThanACellAByte() throws Exception {
    Files.writeString(
        folder.resolve("text"), "a line of some length, é\n\n".repeat(300_000) + "end");
    String script =
        """
        printf '%s\\n' 't\\' > reverse.avm
        export ESPALIER_MAX_MEMORY=128m
        avram reverse < text | avram reverse | cmp - text && echo same
        echo 'main = map(compose(reverse,reverse))' | espalier asm - -o twice.avm
        head -c 1200000 text > part && avram twice < part | cmp - part && echo same
        """;
    assertEquals("same\nsame\n", Shell.run(folder, script));
  }

  /** Most of what it makes is garbage, so every collection frees something. */
  @Test
  void runawayCodeOverflowsAndAGuardSeesIt() throws Exception {
    Tree wasteful =
        Code.compose(Code.LEFT, Code.compose(Code.REVERSE, Code.constant(Text.of("x".repeat(99)))));
    Tree grow = Code.iterate(Code.constant(TRUE), Code.couple(wasteful, Code.IDENTITY));
    Tree guarded = Code.guard(grow, Code.couple(Code.constant(Text.of("seen")), Code.IDENTITY));
    String output = run(guarded, "ESPALIER_MAX_MEMORY=32m avram app; echo $?");
    assertTrue(output.matches("seen\nmemory overflow\nhint: .*\n1\n"), output);
  }

  @Test
  void badMemoryCapIsRefused() throws Exception {
    String output =
        run(
            NOTHING,
            "for size in lots 1k -5m '1g x'; do ESPALIER_MAX_MEMORY=$size avram app; done");
    assertTrue(output.matches("(avram: ESPALIER_MAX_MEMORY must be a size .*\n){4}"), output);
  }

  @Test
  void recursionTenMillionDeep() throws Exception {
    Tree list = NIL;
    for (int i = 0; i < 10_000_000; i++) {
      list = pair(NIL, list);
    }
    write("deep", list);
    Tree onRest = Code.couple(Code.LEFT, Code.compose(Code.RIGHT, Code.RIGHT));
    Tree copy =
        Code.refer(
            Code.conditional(
                Code.RIGHT, Code.couple(NOTHING, Code.compose(Code.META, onRest)), NOTHING));
    Tree isSame = Code.compose(Code.COMPARE, Code.couple(copy, Code.IDENTITY));
    Tree code = Code.conditional(isSame, Code.WEIGHT, NOTHING);
    assertEquals("", run(code, "avram -r app < deep > weight"));
    Tree weight = DataFile.parse(Files.readAllBytes(folder.resolve("weight"))).tree();
    assertEquals(10_000_000, Naturals.valueOf(weight));
  }

  @Test
  void failedWriteLeavesTheOldFile() throws Exception {
    Tree large = pair(NIL, Text.lines("x".repeat(10_000)));
    Tree replace = pair(pair(TRUE, Text.lines("plain")), large);
    Tree linked = pair(pair(TRUE, Text.lines("linked")), large);
    Tree append = pair(pair(NIL, Text.lines("plain")), large);
    String script =
        """
        echo old > plain && echo older > linked && ln linked link
        avram --version > /dev/null
        (ulimit -f 4; avram -p app; echo $?) 2>&1 | cat
        cat plain link; ls -A
        """;
    assertEquals(
        """
        app: can't write plain; File too large
        app: can't write linked; File too large
        app: can't write plain; File too large
        1
        old
        older
        app.avm
        link
        linked
        plain
        """,
        run(Code.constant(Lists.of(replace, linked, append)), script));
  }

  @Test
  void childEndsWhenTheCommandIsTerminated() throws Exception {
    Tree request = pair(Text.lines("trap '' HUP; exec 3> alive; exec sleep 600"), Text.lines("\4"));
    // Opening the pipe waits for the child to start, and reading it waits for the child to end.
    String script =
        """
        mkfifo alive; mkdir tmp
        ESPALIER_JAVA_OPTS=-Djava.io.tmpdir=tmp avram app &
        { kill $!; cat; } < alive
        echo ended; ls tmp
        """;
    assertEquals("ended\n", run(Code.interact(Code.constant(pair(NIL, request))), script));
  }

  @Test
  void aChildGetsVariablesThatAreNotUtf8() throws Exception {
    Tree request = pair(Text.lines("printf %s \"$WORD\" > got"), Text.lines("\4"));
    Tree once = Code.conditional(Code.IDENTITY, NOTHING, Code.constant(pair(NIL, request)));
    String script =
        "WORD=$(printf 'a\\351\\\\n%%') avram -r app > /dev/null; LC_ALL=C tr '\\351' E < got";
    assertEquals("aE\\n%", run(Code.interact(once), script));
  }

  @Test
  void aMountedFileIsWrittenInPlace() throws Exception {
    String mounted =
        "touch out && echo old > real && unshare -rm sh -c 'mount --bind real out && %s'";
    assumeTrue(Shell.run(folder, mounted.formatted("echo ok")).equals("ok\n"));
    Tree file = pair(pair(TRUE, Text.lines("out")), pair(NIL, Text.lines("new", "")));
    assertEquals(
        "new\napp.avm\nout\nreal\n",
        run(
            Code.constant(Lists.of(file)),
            mounted.formatted("avram -q app") + "; cat real; ls -A"));
  }

  /** The cp that is to give the draft its attributes sends the signal, so the draft exists. */
  @Test
  void aSignalLeavesTheOldFileAndNoDraft() throws Exception {
    Tree file = pair(pair(TRUE, Text.lines("out")), pair(NIL, Text.lines("new")));
    String script =
        """
        mkdir tools; echo old > out
        printf '#!/bin/sh\\nls -A | grep -c espalier- > drafts; kill $PPID\\n' > tools/cp
        chmod +x tools/cp; avram --version > /dev/null
        { PATH=$PWD/tools:$PATH avram -q app 2>&3; } 3>&1 2>/dev/null | cat > /dev/null
        cat drafts out; ls -A
        """;
    assertEquals(
        "1\nold\napp.avm\ndrafts\nout\ntools\n", run(Code.constant(Lists.of(file)), script));
  }

  @Test
  void controlCStopsACallingScriptAndQuitEndsTheRun() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
    write("app.avm", Code.REVERSE);
    for (String command :
        List.of("avram -l app", "espalier run -e \"(readline) (print (quote cba)) (read)\"")) {
      try (var user = new PseudoTerminal(folder, "/bin/bash -c '" + command + "; exit 7'")) {
        user.enter("abc").see("cba");
        user.control('C').seeExit(130);
      }
    }
    try (var user = new PseudoTerminal(folder, "trap : QUIT; ulimit -c 0; avram -l app")) {
      user.enter("abc").see("cba");
      user.control('\\').seeExit(131);
    }
  }

  @Test
  void theUsersLanguageChangesNoMessageAndReachesChildren() throws Exception {
    String script =
        """
        export LANGUAGE=de
        yes 2>&- | { avram -l app; echo $? > status; } | head -n 1; cat status
        espalier dis .; espalier run -e '(exec printenv LANGUAGE)'
        """;
    assertEquals("y\n141\nespalier: can't read .: Is a directory\nde\n", run(Code.REVERSE, script));
  }

  /** The system's words are German only where its translations are installed. */
  @Test
  void aClosedPipeIsQuietInAnyLanguageWithoutTheLauncher() throws Exception {
    String script =
        """
        export LANGUAGE=de LC_ALL=C.UTF-8
        yes 2>&- | { '%s/bin/java' -cp '%s' %s -l app; echo $? > status; } | head -n 1; cat status
        """
            .formatted(
                System.getProperty("java.home"),
                System.getProperty("java.class.path"),
                Avram.class.getName());
    assertEquals("y\n141\n", run(Code.REVERSE, script));
  }

  @Test
  void anotherCollectorMayBeChosen() throws Exception {
    String script =
        """
        used() { ESPALIER_JAVA_OPTS="$1 -Xlog:gc" avram app 2>&1 | grep -o 'Using .*'; }
        used -XX:+UseParallelGC
        export JAVA_TOOL_OPTIONS=-XX:+UseG1GC ESPALIER_MAX_MEMORY=32m
        used; used -XX:+UseSerialGC
        """;
    assertEquals("Using Parallel\nUsing G1\nUsing Serial\n", run(NOTHING, script));
  }

  @Test
  void aDeletedWorkingFolderIsNamedAsTheCause() throws Exception {
    String output = Shell.run(folder, "mkdir gone; cd gone; rmdir ../gone; avram -v; echo $?");
    assertTrue(
        output.endsWith(
            "avram: the working folder has been deleted, and Java cannot start in it\n1\n"),
        output);
  }

  /** This Maven goes on only once its first line has been shown, and grep does nothing. */
  @Test
  void aBuildShowsItsProgressAsItComesWithoutGrep() throws Exception {
    Files.writeString(
        Files.createDirectory(folder.resolve("tools")).resolve("mvn"),
        """
        #!/bin/sh
        echo '[INFO] Building vm'; read -r leave < shown
        printf '%s\\n' '[INFO] Building jar: a' '[INFO] other' ' [ERROR] indented'
        printf %s '[ERROR] a\\b  *'
        """);
    String script =
        """
        cp -R "$(dirname "$(command -v avram)")" bin; touch pom.xml; mkfifo shown
        echo '#!/bin/sh' > tools/grep; chmod +x tools/*
        PATH=$PWD/tools:$PATH bin/avram -v 2>&1 |
          { read -r building; read -r first; echo > shown; echo "$first"; cut -d ';' -f 1; }
        """;
    assertEquals(
        "[INFO] Building vm\n[ERROR] a\\b  *\navram: the build failed\n",
        Shell.run(folder, script));
  }

  /** The checkout is a small one, with the real jars and a Maven that only stamps them. */
  @Test
  void aCheckoutIsBuiltAgainWhenItsSourceChanges() throws Exception {
    String script =
        """
        root=$(dirname "$(command -v avram)")/..
        mkdir -p tools vm/src/main/deep vm/target; cp -R "$root/bin" .
        cp -R "$root/vm/target/lib" "$root/vm/target/espalier-vm.jar" vm/target
        touch pom.xml vm/pom.xml vm/src/main/deep/a vm/src/main/deep/b
        printf '#!/bin/sh\\n[ -e broken ] || touch vm/target/build.stamp\\n' > tools/mvn
        chmod +x tools/mvn; PATH=$PWD/tools:$PATH; unset ESPALIER_REBUILD
        after() {
          find pom.xml vm/pom.xml vm/src -exec touch -t 200001010000 {} +
          [ -e vm/target/build.stamp ] && touch -t 200101010000 vm/target/build.stamp
          "$@"; bin/avram -v > out 2>&1; echo "$? $(grep -c 'building in' out)"
        }
        after true; after true
        after touch vm/src/main/deep/a; after rm vm/src/main/deep/b; after touch pom.xml
        after touch -t 209901010000 vm/pom.xml
        after touch broken pom.xml; after rm broken
        export ESPALIER_REBUILD=no; after touch pom.xml
        """;
    assertEquals("0 1\n0 0\n0 1\n0 1\n0 1\n0 0\n1 1\n0 1\n0 0\n", Shell.run(folder, script));
  }
}

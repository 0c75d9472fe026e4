package org.espalier.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a whole process shows of {@code espalier run}: children, pipes and the environment. */
class LispProcessTest {
  @TempDir Path folder;

  private void check(String script, String output) throws Exception {
    assertEquals(output, Shell.run(folder, script));
  }

  @Test
  void childrenGetTheirWordsAsTextAndOutputStaysInOrder() throws Exception {
    Files.writeString(
        folder.resolve("a.l"),
        """
        (setq port (outfile 'f)) (print 'unclosed port)
        (print 1) (print (exec printf "[%s]" "a b" "$HOME;*" 7)) (exec cat f) (terpr)
        (errorset '(exec no-such-program) nil t)
        (print (shell)) (load 'lib t) (print (argv))
        """);
    check(
        """
        mkdir lib; echo '(print (quote é))' >lib/lib
        echo 'echo "in $LC_ALL"; exit 4' |
          LC_ALL=C SHELL=sh ESPALIER_LISP_LIBRARY=lib espalier run a.l -- -e 'a b'
        """,
        """
        1[a b][$HOME;*][7]0unclosed
        i-o error
        breaking\texec
        hint: can't run no-such-program: No such file or directory
        in C
        4é(-e "a b")""");
  }

  @Test
  void makingAndChangingGarbageAndCodeTakesBoundedMemory() throws Exception {
    Files.writeString(
        folder.resolve("churn.l"),
        """
        (prog (i x)
              (setq i 0)
         next (setq x (list 'lambda '(y) (list 'add1 'y)))
              (setq i (apply* x i))
              (rplacd (cddr (setq x (list 1 2 3))) x)
              (cond ((lessp i 30000) (go next)))
              (print i))
        """);
    check("ESPALIER_MAX_MEMORY=96m espalier run churn.l", "30000");
  }

  @Test
  void linesThatAreLetGoTakeNoMemory() throws Exception {
    check(
        """
        cat >shout.l <<'END'
        (prog (line)
         next (cond ((eq (setq line (readline)) 'eof) (return nil)))
              (set (concat 'x line) t) (set (concat 'x line) nil)
              (patom (concat line '!)) (terpr) (go next))
        END
        espalier compile --stream shout.l -o shout
        export ESPALIER_MAX_MEMORY=48m
        seq 600000 | espalier run shout.l | tail -1
        seq 600000 | ./shout | tail -1
        """,
        "600000!\n600000!\n");
  }

  @Test
  void aLineMayHave256MegabytesAndReadingGoesOnAfterALongerOne() throws Exception {
    check(
        """
        line() { head -c $1 /dev/zero | tr '\\0' x; echo; }
        { line 268435456; line 268435457; echo next; } | ESPALIER_MAX_MEMORY=1500m espalier run -e "
          (print (pntlen (readline))) (errorset '(readline) nil t) (print (readline))"
        """,
        """
        268435456atom too long
        breaking\treadline
        hint: standard input:2: a name or a line may have 256 MB
        next""");
  }

  @Test
  void aProtocolHasPipedInputInItsPlaceAndGetenvTheEnvironment() throws Exception {
    check(
        """
        printf "(protocol 'log)\\n(getenv 'A)\\n(getenv 'UNSET_)\\n(unprotocol)\\n1\\n" | A=b espalier repl >/dev/null
        cat log
        echo "(print (getenv 'A))" >env.l; espalier compile --files env.l -o env; A=c ./env env.l
        """,
        "nil\n-> (getenv 'A)\nb\n-> (getenv 'UNSET_)\nnil\n-> (unprotocol)\nc");
  }

  @Test
  void theEditorsWorkIsLoadedOnlyIfItSucceeds() throws Exception {
    Files.writeString(
        folder.resolve("editor"),
        """
        echo "$2" >>edited; sed "$1" "$2" >new; cat new >"$2"; case $2 in *refused) exit 1 ;; esac
        """);
    Files.writeString(folder.resolve("-a $(b)"), "(print 'old)");
    Files.writeString(folder.resolve("refused"), "(print 'old)");
    Files.writeString(
        folder.resolve("a.l"),
        "(teco '\"-a $(b)\") (teco 'refused) (def f (lambda () '(old))) (tecf (f)) (print (f))");
    check(
        """
        EDITOR='sh editor s/old/new/' espalier run a.l; echo
        head -n 2 edited; [ -e "$(tail -n 1 edited)" ] || echo removed
        """,
        "new(new)\n./-a $(b)\nrefused\nremoved\n");
  }

  @Test
  void outputComesBeforeTheNextInputIsAwaited() throws Exception {
    check(
        """
        mkfifo to from
        espalier run -e "(print (add1 (read))) (terpr) (print (add1 (read))) (terpr)" <to >from &
        exec 3>to 4<from
        echo 1 >&3; read -r a <&4; echo "$a" >&3; read -r b <&4; wait; echo "$a $b"
        """,
        "2 3\n");
  }

  @Test
  void aClosedPipeEndsTheRunQuietlyAndFilesAreKept() throws Exception {
    check(
        """
        for option in '' --jail; do
          { espalier run $option -e "(errorset '(print 'kept (outfile 'f)))" \\
              -e "(prog () a (errorset '(progn (print 'y) (terpr))) (go a))"; echo $? >status; } | head -n 1
          cat status f; echo
        done
        """,
        "y\n141\nkept\n".repeat(2));
  }

  @Test
  void aFullDiskIsReported() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    check(
        "espalier run -e '(print 1)' >/dev/full; echo $?",
        "espalier: can't write to standard output: No space left on device\n1\n");
  }

  @Test
  void aTimeoutEndsAChildThatIgnoresRequests() throws Exception {
    // The limit is raised until the child has had time to begin.
    check(
        """
        for limit in 1 4 16 64; do
          espalier run --timeout $limit 2>err \\
            -e '(exec sh -c "trap : TERM; echo $$ >pid; while :; do sleep 1; done 2>&-")'
          status=$?; [ -s pid ] && break
        done
        echo $status; grep -c 'the limit set by --timeout' err
        while kill -0 "$(cat pid)" 2>&-; do sleep 1; done
        """,
        "1\n1\n");
  }

  @Test
  void aScriptGetsItsWords() throws Exception {
    check(
        """
        printf '#!/usr/bin/env espalier\\n(print (argv))\\n' > run; chmod +x run; cp run plain
        ./run plain --help -- -e; espalier plain; espalier absent.l
        """,
        "(plain --help -- -e)nilespalier: can't read absent.l: No such file or directory\n");
  }

  @Test
  void aScriptCanChooseTheCommonDialectAndItsSeed() throws Exception {
    check(
        """
        printf '#!/usr/bin/env -S espalier --common\\n(prin1 (argv))\\n' > words; chmod +x words
        ./words --seed 1
        echo '(princ (random (expt 10 12)))' > dice
        a=$(espalier --common --seed 1 dice); b=$(espalier run --seed=1 --common dice)
        [ "$a" = "$b" ] && [ "$a" != "$(espalier --common dice)" ] && echo seeded
        espalier run --common --upper-case dice 2>&1 | grep -c 'is for L110'
        """,
        "(\"--seed\" \"1\")seeded\n1\n");
  }

  @Test
  void portsThatNameDescriptorsEmptyNothingAndKeepTheirOrder() throws Exception {
    Files.writeString(
        folder.resolve("a.l"),
        """
        (def say (lambda (name) (print 0) (print name (setq port (outfile name))) (close port)))
        (mapc 'say '(/dev/stdout /dev/stderr /dev/fd/1 link))
        (print (read (infile '/dev/stdin)) (outfile '/dev/fd/3))
        """);
    check(
        """
        ln -s /dev/fd/2 link; printf 'first\\nsecond\\n' > in; printf old > three
        { printf old; read -r line; espalier run a.l; echo; } < in > log 2>&1 3>> three
        cat log three
        """,
        "old0/dev/stdout0/dev/stderr0/dev/fd/10link\noldsecond");
  }

  @Test
  void codeMayComeThroughAPipe() throws Exception {
    check(
        """
        echo '(print (readline))' > p.l; espalier compile p.l -o p; mkfifo fifo
        cat p > fifo & echo d | espalier run fifo
        cat p | { echo e | espalier run /dev/fd/3; } 3<&0
        """,
        "de");
  }

  @Test
  void namesWordsAndVariablesNeedNotBeUtf8() throws Exception {
    Files.writeString(
        folder.resolve("a.l"),
        """
        (setq name (car (argv))) (patom name (setq port (outfile name))) (close port)
        (eval (list 'exec 'sh '-c '"cat $1; printf %s $WORD" 'sh name))
        """);
    check(
        """
        e=$(printf '\\351'); mkdir "d$e"; cd "d$e"; cp ../a.l "a$e.l"
        {
          WORD=w$e espalier run "a$e.l" -- "n$e"; espalier run --jail -e "(patom 'x$e)"
          espalier compile "a$e.l" -o "o$e"; ls o*; espalier dis "no$e" 2>&1
        } | LC_ALL=C tr "$e" E
        cd ..; rm -r "d$e"
        """,
        "nEwExEoE\nespalier: can't read noE: No such file or directory\n");
  }
}

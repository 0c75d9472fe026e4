package org.espalier.lisp.host.requests;

import static org.espalier.lisp.host.requests.HostText.string;
import static org.espalier.lisp.host.requests.HostText.strings;

import java.util.List;
import java.util.Objects;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * What the Lisp asks of its host. Saved jobs hold requests as trees and go on making them, so that
 * form is a stored format; docs/saved-jobs.md gives it, with the result of each.
 */
public sealed interface Request {
  /** The id of port nil. Those below it are standard error, and those above it files. */
  long TERMINAL = 0;

  /** A request about a port that is open. */
  sealed interface OnPort extends Request {
    long port();
  }

  /** The Lisp has computed for a while, and can take an alert. */
  record Poll() implements Request {}

  record Open(long port, String mode, String name) implements Request {}

  /** The oblist is the Lisp's own, from which its image can list the names for completion. */
  record Read(long port, Wanted wanted, Tree oblist) implements OnPort {}

  record Write(long port, Tree text) implements OnPort {}

  record Flush(long port) implements OnPort {}

  record Close(long port) implements OnPort {}

  /** Closes the port, and undoes as much as its mode allows. */
  record Discard(long port) implements OnPort {}

  record Exists(String name) implements Request {}

  record Remove(String name) implements Request {}

  record Replace(String name, Tree text) implements Request {}

  record Temporary() implements Request {}

  record Exec(List<String> words) implements Request {}

  record Edit(String name) implements Request {}

  record Arguments() implements Request {}

  /** The name has one byte in each char, as the environment's names do. */
  record Getenv(String name) implements Request {}

  record Pid() implements Request {}

  record Help(String topic) implements Request {}

  /** An error was not handled, in a job that can be saved. */
  record Stop(List<String> report) implements Request {}

  /** The break of a resumed job wants input. */
  record Command(String wanted) implements Request {}

  /** Control is leaving that break. */
  record Continue() implements Request {}

  /** A built-in is about to be called, in a search that may make it fail. */
  record BuiltinCall() implements Request {}

  /** The last words are a list of lines for standard error. */
  record Exit(long status, Tree lastWords) implements Request {}

  /** What a read is for. */
  enum Wanted {
    /** Whatever has been typed, for a program to take characters, tokens or forms from. */
    TEXT,
    LINE,
    FORM,
    REST_OF_FORM
  }

  static Request of(Tree request) {
    String operation = operation(request);
    Tree operands = request.tail();
    Tree first = item(operands, 0);
    return switch (operation) {
      case "poll" -> new Poll();
      case "open" ->
          new Open(Word.valueOf(first), string(item(operands, 1)), string(item(operands, 2)));
      case "read" -> new Read(Word.valueOf(first), wanted(item(operands, 1)), item(operands, 2));
      case "write" -> new Write(Word.valueOf(first), operands.tail());
      case "flush" -> new Flush(Word.valueOf(first));
      case "close" -> new Close(Word.valueOf(first));
      case "discard" -> new Discard(Word.valueOf(first));
      case "exists" -> new Exists(string(first));
      case "remove" -> new Remove(string(first));
      case "replace" -> new Replace(string(first), item(operands, 1));
      case "temporary" -> new Temporary();
      case "exec" -> new Exec(strings(operands));
      case "edit" -> new Edit(string(first));
      case "arguments" -> new Arguments();
      case "getenv" -> new Getenv(Objects.requireNonNull(Text.string(first)));
      case "pid" -> new Pid();
      case "help" -> new Help(string(first));
      case "stopped" -> new Stop(strings(operands));
      case "command" -> new Command(string(first));
      case "continue" -> new Continue();
      case "call" -> new BuiltinCall();
      case "exit" -> new Exit(Word.valueOf(first), operands.tail());
      default -> throw new IllegalStateException("unknown request " + operation);
    };
  }

  /** The word by which a message names a request. */
  static String operation(Tree request) {
    return string(request.head());
  }

  /** Nil beyond the end, since a read's hints are optional. */
  private static Tree item(Tree list, int index) {
    if (list.isNil()) {
      return list;
    }
    return index == 0 ? list.head() : item(list.tail(), index - 1);
  }

  private static Wanted wanted(Tree hint) {
    return switch (string(hint)) {
      case "form" -> Wanted.FORM;
      case "rest" -> Wanted.REST_OF_FORM;
      case "line" -> Wanted.LINE;
      default -> Wanted.TEXT;
    };
  }
}

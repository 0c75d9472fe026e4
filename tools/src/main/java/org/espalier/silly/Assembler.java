package org.espalier.silly;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import org.espalier.lisp.host.TimeLimit;
import org.espalier.silly.Token.Kind;
import org.espalier.source.InputException;
import org.espalier.source.Source;
import org.espalier.source.SourceException;
import org.espalier.view.Brief;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Stopped;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.espalier.vm.tree.Weight;
import org.jspecify.annotations.Nullable;

/**
 * Gives a silly program its meaning, the tree of its last declaration. A name is declared before it
 * is used, so each expression is evaluated as it is parsed.
 *
 * <pre>
 * program    = { name "=" expression }
 * expression = tight { tight }             applied from the right
 * tight      = operand { operand }         with no space between; applied from the left
 * operand    = name | literal | "(" [ items ] ")" | "&lt;" [ items ] "&gt;"
 * items      = expression { "," expression }
 * </pre>
 */
public final class Assembler {
  /** How many reductions one application may take, unless the caller says otherwise. */
  public static final long DEFAULT_MAX_STEPS = 10_000_000;

  /** One reduction can take any time, so the steps alone would not end every mistake. */
  public static final int DEFAULT_SECONDS = 30;

  private static final int MAX_NESTING = 10_000;

  /** A file cannot share subtrees, and this many pairs take 100 MB. */
  private static final long MAX_WEIGHT = 300_000_000;

  private final Source source;
  private final Lexer lexer;
  private final long maxSteps;
  private final Map<String, Tree> values;
  private final Map<String, Token> declarations = new HashMap<>();
  private Token token;
  private int previousEnd;

  // Shared with the thread that keeps the time.
  private volatile @Nullable Token applying;
  private volatile Run run = new Run();
  private volatile boolean cancelled;

  private Assembler(Source source, Map<String, Tree> values, long maxSteps) {
    this.source = source;
    this.values = values;
    this.maxSteps = maxSteps;
    lexer = new Lexer(source);
    token = lexer.next();
  }

  /** Throws a {@link SourceException} at the first error. Deep nesting needs a large stack. */
  public static Tree assemble(Source source, long maxSteps) {
    return new Assembler(source, prelude(), maxSteps).program();
  }

  /** Also makes an error of the application that is under way when time is up. */
  public static Tree assemble(Source source, long maxSteps, Duration limit) throws IOException {
    Assembler assembler = new Assembler(source, prelude(), maxSteps);
    try {
      return TimeLimit.call(limit, assembler::program, assembler::cancel);
    } catch (TimeoutException late) {
      Token where = Objects.requireNonNullElse(assembler.applying, assembler.token);
      throw assembler.error(where, "time ran out here; see --timeout");
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new InputException("interrupted");
    }
  }

  private static Map<String, Tree> prelude() {
    Map<String, Tree> values = new HashMap<>();
    Source prelude = Source.resource(Assembler.class, "prelude.silly");
    new Assembler(prelude, values, DEFAULT_MAX_STEPS).program();
    return values;
  }

  private void cancel() {
    cancelled = true;
    run.cancel();
  }

  private Tree program() {
    Token last;
    Tree value;
    do {
      last = token;
      value = declaration();
    } while (token.kind() != Kind.END);
    if (isTooHeavy(value)) {
      throw error(last, "written out, this would have more than " + MAX_WEIGHT + " pairs");
    }
    return value;
  }

  private Tree declaration() {
    if (token.kind() != Kind.DECLARATION) {
      throw expected("a declaration, such as main = identity");
    }
    Token name = advance();
    Token earlier = declarations.put(text(name), name);
    if (earlier != null) {
      int line = source.locate(earlier.start()).line();
      throw error(name, quoted(name) + " is already declared on line " + line);
    }
    Tree value = expression(0);
    values.put(text(name), value);
    return value;
  }

  private Tree expression(int nesting) {
    record Waiting(Token start, Tree function) {}
    ArrayDeque<Waiting> waiting = new ArrayDeque<>();
    Token start = token;
    Tree value = tight(nesting);
    while (token.beginsOperand()) {
      waiting.push(new Waiting(start, value));
      start = token;
      value = tight(nesting);
    }
    for (Waiting next : waiting) {
      value = apply(next.start, next.function, value);
    }
    return value;
  }

  private Tree tight(int nesting) {
    Token start = token;
    Tree value = operand(nesting);
    while (token.beginsOperand() && token.start() == previousEnd) {
      value = apply(start, value, operand(nesting));
    }
    return value;
  }

  private Tree operand(int nesting) {
    return switch (token.kind()) {
      case LITERAL -> advance().value();
      case NAME -> lookUp(advance());
      case OPEN -> group(advance(), nesting + 1);
      default -> throw expected("an expression");
    };
  }

  private Tree group(Token open, int nesting) {
    if (nesting > MAX_NESTING) {
      throw error(open, "brackets may nest at most " + MAX_NESTING + " deep; name the inner parts");
    }
    boolean list = text(open).equals("<");
    List<Tree> items = new ArrayList<>();
    for (boolean more = token.kind() != Kind.CLOSE; more; more = skipComma()) {
      requireOpen(open);
      items.add(expression(nesting));
    }
    requireOpen(open);
    if (!text(token).equals(list ? ">" : ")")) {
      throw expected(list ? "',' or '>'" : "',' or ')'");
    }
    advance();
    Tree end = list || items.isEmpty() ? Tree.NIL : items.remove(items.size() - 1);
    return Lists.reverseOnto(Lists.reverse(Lists.of(items)), end);
  }

  private void requireOpen(Token open) {
    if (token.kind() == Kind.END || token.kind() == Kind.DECLARATION) {
      throw error(open, "this " + quoted(open) + " is never closed");
    }
  }

  private boolean skipComma() {
    boolean comma = token.kind() == Kind.COMMA;
    if (comma) {
      advance();
    }
    return comma;
  }

  private Tree lookUp(Token name) {
    Tree value = values.get(text(name));
    if (value != null) {
      return value;
    }
    throw error(
        name,
        declarations.containsKey(text(name))
            ? quoted(name) + " is used in its own declaration; recursion is written with refer"
            : quoted(name) + " is not declared above");
  }

  private Tree apply(Token where, Tree function, Tree argument) {
    if (function.isNil()) {
      throw error(where, "this is nil, which cannot be applied; is a comma missing?");
    }
    applying = where;
    run = new Run().limitedTo(maxSteps);
    if (cancelled) {
      run.cancel();
    }
    try {
      return run.valueOf(function, argument);
    } catch (Raised exception) {
      throw error(where, "applying this raises " + Brief.message(exception.value()));
    } catch (Stopped stopped) {
      throw error(where, "applying this takes more than " + maxSteps + " steps; see --max-steps");
    }
  }

  private static boolean isTooHeavy(Tree tree) {
    try {
      return Long.compareUnsigned(Weight.of(tree), MAX_WEIGHT) > 0;
    } catch (Raised counterOverflow) {
      return true;
    }
  }

  private Token advance() {
    Token taken = token;
    previousEnd = lexer.position();
    token = lexer.next();
    return taken;
  }

  private String text(Token of) {
    return source.text().substring(of.start(), of.end());
  }

  private String quoted(Token of) {
    return "'" + text(of) + "'";
  }

  private SourceException expected(String what) {
    String found =
        switch (token.kind()) {
          case END -> "the end of the file";
          case DECLARATION -> "the declaration of " + quoted(token);
          case LITERAL -> "a literal";
          default -> quoted(token);
        };
    int place = token.kind() == Kind.END ? previousEnd : token.start();
    return source.error(place, "expected " + what + ", but found " + found);
  }

  private SourceException error(Token at, String problem) {
    return source.error(at.start(), problem);
  }
}

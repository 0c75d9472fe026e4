package org.espalier.lisp.script;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.Image;
import org.espalier.lisp.host.Session;
import org.espalier.lisp.host.TimeLimit;
import org.espalier.lisp.host.ports.TerminalPort;
import org.espalier.lisp.host.requests.Request;
import org.espalier.source.Source;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Stopped;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * One Lisp, whose definitions and values last from one {@code eval} to the next. Threads that share
 * it take turns. Its settings are methods and not bindings, so that no script can change them.
 */
public final class LispEngine extends AbstractScriptEngine implements AutoCloseable {
  private final ScriptEngineFactory factory;
  private final Dialect dialect;
  private final Variables variables;
  private final ExportedValues exported = new ExportedValues();
  private final ContextPorts ports = new ContextPorts();

  private final Object turn = new Object();

  /** The threads that call a script's reader and writer inherit its token from its caller. */
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<Object> serving = new InheritableThreadLocal<>();

  private volatile @Nullable Object running;
  private volatile boolean jailed = true;
  private volatile long maxSteps;
  private volatile Duration timeout = ChronoUnit.FOREVER.getDuration();
  private volatile @Nullable Session latest;

  LispEngine(ScriptEngineFactory factory, Dialect dialect) {
    this.factory = factory;
    this.dialect = dialect;
    variables = new Variables(dialect);
    context.setBindings(variables, ScriptContext.ENGINE_SCOPE);
  }

  /** Lets scripts open files and start processes, with all the rights of this process. */
  public void allowFilesAndProcesses(boolean allowed) {
    jailed = !allowed;
  }

  /** Limits each {@code eval} to so many reductions of the machine. Zero means no limit. */
  public void setMaxSteps(long steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("a limit cannot be negative");
    }
    maxSteps = steps;
  }

  /** Limits each {@code eval} to this long. Zero means no limit. */
  public void setTimeout(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("a limit cannot be negative");
    }
    timeout = limit.isZero() ? ChronoUnit.FOREVER.getDuration() : limit;
  }

  /** Stops the {@code eval} that is running, if any, as interrupting its thread would. */
  public void cancel() {
    Session session = latest;
    if (session != null) {
      session.cancel();
    }
  }

  @Override
  public @Nullable Object eval(Reader script, ScriptContext context) throws ScriptException {
    StringWriter text = new StringWriter();
    try {
      script.transferTo(text);
    } catch (IOException cause) {
      throw new ScriptException(cause);
    }
    return eval(text.toString(), context);
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext context) throws ScriptException {
    String name = Objects.toString(context.getAttribute(ScriptEngine.FILENAME), "<eval>");
    refuseFromWithin("eval");
    synchronized (turn) {
      running = new Object();
      serving.set(running);
      try {
        return lendAndRun(Source.of(name, script), context);
      } finally {
        running = null;
        serving.remove();
      }
    }
  }

  /** The call would wait for a script that is waiting for it. */
  private void refuseFromWithin(String method) {
    Object served = serving.get();
    if (served != null && served == running) {
      throw new IllegalStateException(method + " cannot be called by a script's reader or writer");
    }
  }

  private @Nullable Object lendAndRun(Source script, ScriptContext context) throws ScriptException {
    boolean sameInput = ports.hasSameReader(context);
    Session session = newSession(ports.connect(context));
    ScriptScope scope;
    synchronized (variables) {
      scope = new ScriptScope(variables.resting(), variables, context, exported);
      variables.checkOut(() -> scope.withoutBindings(progress(session, scope)));
    }
    try {
      return run(session, scope.start().state, script, sameInput);
    } finally {
      Map<String, @Nullable Object> changes = new HashMap<>();
      variables.checkIn(scope.settle(progress(session, scope), changes));
      changes.forEach((key, value) -> context.setAttribute(key, value, ScriptContext.ENGINE_SCOPE));
    }
  }

  private Session newSession(TerminalPort terminal) {
    Session before = latest;
    Session session =
        before == null
            ? new Session(dialect, terminal, this::newRun, jailed, List.of())
            : before.successor(terminal, this::newRun, jailed);
    latest = session;
    return session;
  }

  private static TopLevel progress(Session session, ScriptScope scope) {
    return session.state().isNil() ? scope.start() : scope.start().at(session.state());
  }

  private @Nullable Object run(Session session, Tree state, Source script, boolean sameInput)
      throws ScriptException {
    Tree sources = Image.program(List.of(script), Set.of()).head();
    try {
      Tree argument = Tree.pair(state, Tree.pair(sources, Tree.of(sameInput)));
      Tree ending = TimeLimit.call(timeout, () -> serve(session, argument), session::cancel);
      if (Word.valueOf(ending.head()) != 0) {
        throw failure(ending, script.name());
      }
      return Data.toJava(ending.tail());
    } catch (TimeoutException late) {
      throw new ScriptException("stopped at the time limit");
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new ScriptException("cancelled");
    } catch (Stopped stop) {
      boolean cancelled = stop.reason() == Stopped.Reason.CANCELLED;
      throw new ScriptException(cancelled ? "cancelled" : "stopped at the limit of steps");
    } catch (Raised exception) {
      throw new ScriptException(String.join("\n", Data.strings(exception.value())));
    } catch (IOException cause) {
      throw new ScriptException(cause);
    }
  }

  private Run newRun() {
    Run run = new Run().onLargeStack();
    long steps = maxSteps;
    return steps == 0 ? run : run.limitedTo(steps);
  }

  /** Gives (0 . result), or (status . last words). */
  private static Tree serve(Session session, Tree argument) throws IOException {
    try {
      Request.Exit exit = session.serve("script", argument);
      return Tree.pair(
          Word.of(exit.status()),
          exit.status() == 0 ? session.inspect("result") : exit.lastWords());
    } finally {
      session.flush();
    }
  }

  private static ScriptException failure(Tree ending, String name) {
    if (ending.tail().isNil()) {
      return new ScriptException("exit status " + Word.valueOf(ending.head()));
    }
    String report = String.join("\n", Data.strings(ending.tail()));
    // A syntax error's place, or the last of a backtrace, which is the top-level form's.
    String places =
        "(?m)^(?:  at (?!(?s:.*)^  at ))?" + Pattern.quote(name) + ":(\\d{1,9})(?::(\\d{1,9}))?";
    Matcher place = Pattern.compile(places).matcher(report);
    if (!place.find()) {
      return new ScriptException(report);
    }
    int column = place.group(2) == null ? -1 : Integer.parseInt(place.group(2));
    return new ScriptException(report, name, Integer.parseInt(place.group(1)), column);
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  /** Closes the files that scripts have left open. */
  @Override
  public void close() throws IOException {
    refuseFromWithin("close");
    synchronized (turn) {
      Session session = latest;
      List<String> failures = session == null ? List.of() : session.closeFiles();
      if (!failures.isEmpty()) {
        throw new IOException("can't write " + String.join("; ", failures));
      }
    }
  }
}

package org.espalier.lisp.host.faults;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.Image;
import org.espalier.lisp.Settings;
import org.espalier.lisp.host.Services;
import org.espalier.lisp.host.ports.FilePorts;
import org.espalier.lisp.host.ports.StreamTerminal;
import org.espalier.lisp.host.ports.TerminalPort;
import org.espalier.lisp.host.requests.HostText;
import org.espalier.lisp.host.requests.Request;
import org.espalier.lisp.host.requests.RequestFailure;
import org.espalier.source.InputException;
import org.espalier.source.Source;
import org.espalier.vm.eval.Run;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;

/**
 * Makes each request of a program that can fail do so in turn. One run counts the points, and a
 * second branches at those that are chosen, so only one earlier state is ever kept. The image says
 * which requests are points, and where they are; see {@code system/faults}.
 */
public final class FaultSearch {
  /** A try has no end once it has done this many times what the whole plain run did, and more. */
  private static final int PATIENCE = 10;

  private static final int SPARE_POLLS = 100;
  private static final int SPARE_REQUESTS = 10_000;
  private static final long PROGRESS_NANOS = 5_000_000_000L;

  /** How the search ended. A failure is the report of a program that fails with no fault. */
  public record Verdict(String report, int findings, boolean isFailure) {}

  /** The points that have one place and one description. */
  private static final class Site {
    long points;
    long quota;
    long passed;
    boolean isEndless;

    /** The first, the last, and others at even distances. */
    boolean choosesNext() {
      long index = passed++;
      return !isEndless && quota > 0 && (index == 0 || share(index) > share(index - 1));
    }

    private long share(long index) {
      return (long) ((double) index * (quota - 1) / (points - 1));
    }
  }

  /** A Lisp at a request, and its world. */
  private final class Execution {
    final Sandbox world;
    Tree point = Tree.NIL;
    Tree state = Tree.NIL;
    Tree asked = Tree.NIL;
    Request request = new Request.Poll();
    long polls;
    long requests;

    Execution(Sandbox world, Tree step) {
      this.world = world;
      take(step);
    }

    private void take(Tree step) {
      point = step.head();
      state = step.tail().head();
      asked = step.tail().tail();
      request = Request.of(asked);
      polls += request instanceof Request.Poll ? 1 : 0;
      requests += request instanceof Request.Poll || request instanceof Request.BuiltinCall ? 0 : 1;
    }

    boolean goesOn() {
      return !(request instanceof Request.Exit);
    }

    void reply(Tree reply) {
      take(run.valueOf(resume, Tree.pair(state, reply)));
      showProgress();
    }

    void grant() throws IOException {
      reply(world.answer(request));
    }

    String deed() {
      return (Request.operation(asked) + " " + world.subject(request)).strip();
    }

    String fault() {
      String place = HostText.string(point.head()) + ": " + HostText.string(point.tail());
      return place + (request instanceof Request.BuiltinCall ? " fails" : " can't " + deed());
    }
  }

  private final Dialect dialect;
  private final Tree resume;
  private final Tree program;
  private final Sandbox start;
  private final Consumer<String> progress;
  private final Run run = new Run().onLargeStack();
  private final Map<String, Site> sites = new LinkedHashMap<>();
  private long lastProgress = System.nanoTime();
  private long points;
  private long planned;
  private long tried;

  /** The progress of a long search is told every few seconds. */
  public FaultSearch(
      List<Source> sources,
      Settings settings,
      List<String> words,
      InputStream in,
      Consumer<String> progress) {
    dialect = settings.dialect();
    resume = Image.entry(dialect, "faults-resume");
    program = Image.program(sources, settings);
    OutputStream nowhere = OutputStream.nullOutputStream();
    TerminalPort unused = new StreamTerminal(InputStream.nullInputStream(), nowhere, nowhere);
    start =
        new Sandbox(
            new Originals(in), new Services(dialect, unused, new FilePorts(), false, words));
    this.progress = progress;
  }

  public Verdict search(long tries) throws IOException {
    try {
      return searchWithin(tries);
    } catch (RequestFailure oldContentUnknown) {
      throw new InputException("can't read " + oldContentUnknown.reason);
    }
  }

  private Verdict searchWithin(long tries) throws IOException {
    Execution plain = begin();
    for (; plain.goesOn(); plain.grant()) {
      if (!plain.point.isNil()) {
        sites.computeIfAbsent(plain.fault(), first -> new Site()).points++;
        points++;
      }
    }
    plain.world.end();
    if (plain.request instanceof Request.Exit exit && !exit.lastWords().isNil()) {
      return new Verdict(String.join("\n", HostText.strings(exit.lastWords())), 0, true);
    }
    plan(tries);
    Findings findings = new Findings(plain.world);
    for (Execution execution = begin(); execution.goesOn() && tried < planned; execution.grant()) {
      Site site = execution.point.isNil() ? null : sites.get(execution.fault());
      if (site != null && site.choosesNext()) {
        tried++;
        site.isEndless = !attempt(execution, plain, findings);
      }
    }
    return new Verdict(findings.report() + summary(findings, plain.world), findings.count(), false);
  }

  private Execution begin() {
    return new Execution(start.copy(), entry("faults-start", program));
  }

  private Tree entry(String name, Tree argument) {
    return run.valueOf(Image.entry(dialect, name), argument);
  }

  /** Shares the tries equally among the sites, of which the smallest leave the others more. */
  private void plan(long tries) {
    List<Site> bySize = new ArrayList<>(sites.values());
    bySize.sort(Comparator.comparingLong(site -> site.points));
    int waiting = bySize.size();
    for (Site site : bySize) {
      site.quota = Math.min(site.points, -Math.floorDiv(planned - tries, waiting--));
      planned += site.quota;
    }
  }

  /**
   * Fails the request once. If the program then makes it again, it is also made to fail for good.
   * Tells whether the program came to an end.
   */
  private boolean attempt(Execution from, Execution plain, Findings findings) throws IOException {
    Tree step = Tree.pair(Tree.NIL, Tree.pair(entry("faults-inject", from.state), from.asked));
    Set<String> known = new HashSet<>();
    for (boolean lasts : new boolean[] {false, true}) {
      Execution execution = new Execution(from.world.copy(), step);
      boolean isRepeated = follow(execution, lasts, plain);
      List<Tree> aftermath = Lists.items(entry("faults-aftermath", execution.state));
      List<String> headlines = new ArrayList<>();
      if (execution.request instanceof Request.Exit exit) {
        execution.world.end();
        headlines.addAll(findings.headlines(execution.world, exit.status()));
      } else {
        headlines.add("the run no longer ends");
      }
      // No cleanup can be blamed for a device that stays broken.
      if (!lasts && !aftermath.get(1).isNil()) {
        headlines.add("a cleanup fails at " + HostText.string(aftermath.get(1)));
      }
      for (String headline : headlines) {
        if (known.add(headline)) {
          String fault = from.fault() + (lasts ? ", from then on" : "");
          findings.add(headline, fault, HostText.string(aftermath.get(0)));
        }
      }
      if (execution.goesOn() || !isRepeated) {
        return !execution.goesOn();
      }
    }
    return true;
  }

  /** Refuses the present request, and runs on. Tells whether that request was made again. */
  private static boolean follow(Execution execution, boolean lasts, Execution plain)
      throws IOException {
    Class<?> kind = execution.request.getClass();
    String deed = execution.deed();
    boolean isRepeated = false;
    try {
      execution.reply(execution.world.refuse(execution.request));
      while (execution.goesOn()
          && execution.polls < PATIENCE * plain.polls + SPARE_POLLS
          && execution.requests < PATIENCE * plain.requests + SPARE_REQUESTS) {
        boolean isSame = kind.isInstance(execution.request) && execution.deed().equals(deed);
        isRepeated |= isSame;
        if (isSame && lasts) {
          execution.reply(execution.world.refuse(execution.request));
        } else {
          execution.grant();
        }
      }
    } catch (Raised exception) {
      // A run that fills the memory would not have ended either.
      if (!exception.value().sameAs(MachineError.MEMORY_OVERFLOW.raise().value())) {
        throw exception;
      }
    }
    return isRepeated;
  }

  private void showProgress() {
    if (System.nanoTime() - lastProgress > PROGRESS_NANOS) {
      lastProgress = System.nanoTime();
      progress.accept(
          planned == 0
              ? "running with no fault; " + counted(points, "point") + " so far"
              : "tried " + tried + " of " + counted(planned, "fault"));
    }
  }

  private String summary(Findings findings, Sandbox plain) {
    String text =
        (findings.count() == 0 ? "nothing found" : counted(findings.count(), "finding"))
            + (tried == points ? " at all " : " at " + tried + " of ")
            + counted(points, "point")
            + " of failure";
    if (tried < points) {
      long missed = sites.values().stream().filter(site -> site.quota == 0).count();
      text += "; " + (points - tried) + " not tried";
      text += missed > 0 ? ", among them every point of " + counted(missed, "call") : "";
      text += planned < points ? " (see --tries)" : "";
    }
    return text + (plain.processes > 0 ? "\nno process was started; each gave status 0\n" : "\n");
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}

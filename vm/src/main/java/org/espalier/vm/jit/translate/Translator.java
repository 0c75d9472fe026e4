package org.espalier.vm.jit.translate;

import java.util.Objects;
import org.espalier.vm.code.Code;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jit.Fusion;
import org.espalier.vm.jit.Linker;
import org.espalier.vm.jit.Shape;
import org.espalier.vm.jit.bytecode.Block;
import org.espalier.vm.jit.bytecode.Emitter;
import org.espalier.vm.jit.bytecode.Names;
import org.espalier.vm.jit.bytecode.Value;
import org.espalier.vm.jit.bytecode.Value.Constant;
import org.espalier.vm.jit.plan.Inlining;
import org.espalier.vm.jit.translate.Continuations.Continuation;
import org.espalier.vm.jit.translate.Destination.Fork;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Tree;
import org.objectweb.asm.Opcodes;

/** The rule for each combinator, applied to symbolic values. */
final class Translator {
  private final Emitter out;
  private final Cells cells;
  private final Calls calls;
  private final Linker linker;
  private final Pointers pointers;
  private final Primitives primitives;
  private final JetCalls jets;
  private final Inlining inlining;
  private final Tree root;
  private final Continuations continuations;
  private int nesting;

  Translator(Emitter out, Cells cells, Calls calls, Linker linker, Tree root) {
    this.out = out;
    this.cells = cells;
    this.calls = calls;
    this.linker = linker;
    pointers = new Pointers(cells);
    primitives = new Primitives(out, cells);
    jets = new JetCalls(out, cells, calls);
    inlining = new Inlining(linker);
    this.root = root;
    continuations = new Continuations(root);
  }

  /** Translates the code that the method is for. */
  void body(Value x) {
    Destination result = new Destination.Return(out, cells);
    if (Combinator.of(root) == Combinator.ITERATE) {
      iterate(root, x, result);
    } else {
      expand(root, x, result);
    }
    for (Continuation next = continuations.next(); next != null; next = continuations.next()) {
      expand(next.code, Objects.requireNonNull(next.join).land(), result);
    }
  }

  private Value value(Tree code, Value x) {
    Join join = new Join(out, cells, false);
    apply(code, x, join);
    return join.land();
  }

  private Fork test(Tree predicate, Value x) {
    Fork fork = new Fork(cells, new Block(), new Block());
    apply(predicate, x, fork);
    return fork;
  }

  private void apply(Tree code, Value x, Destination to) {
    Jet jet = linker.jet(code);
    if (jet != null) {
      jets.apply(jet, code, x, to);
    } else if (to instanceof Destination.Return && putsOff(code, x)) {
      return;
    } else if (inlining.inlines(code, calls.partsOf(x), out.size(), nesting)) {
      nesting++;
      expand(code, x, to);
      nesting--;
    } else {
      calls.apply(code, x, to);
    }
  }

  /** Leaves a continuation until all the paths to it are known, if it is to be in this method. */
  private boolean putsOff(Tree code, Value x) {
    Continuation later = continuations.of(code);
    if (later == null || !inlining.isTranslatable(code)) {
      return false;
    }
    // Another method could not jump back to the top of this one.
    boolean isOfLoop = later.recurs && calls.carriesSelf(x) && inlining.takesIntoLoop(out.size());
    boolean isCommon =
        later.isShared
            && !inlining.isWorthCopying(code)
            && inlining.inlines(code, calls.partsOf(x), out.size(), 0);
    if (!isOfLoop && !isCommon) {
      return false;
    }
    if (later.join == null) {
      later.join = new Join(out, cells, true);
    }
    later.join.deliver(x);
    return true;
  }

  private void expand(Tree code, Value x, Destination to) {
    Combinator form = Combinator.of(code);
    Tree f = form.arity() > 0 ? form.operand(code, 0) : Tree.NIL;
    Tree g = form.arity() > 1 ? form.operand(code, 1) : Tree.NIL;
    switch (form) {
      case FIELD -> to.deliver(pointers.select(f, x, MachineError.DECONSTRUCTION));
      case CONSTANT -> to.deliver(new Constant(f, false));
      case COMPOSE -> compose(f, g, x, to);
      case COUPLE -> to.deliver(Cells.pair(value(f, x), value(g, x)));
      case FAN -> to.deliver(Cells.pair(value(f, cells.head(x)), value(f, cells.tail(x))));
      case ASSIGN -> to.deliver(pointers.replace(f, x, value(g, x)));
      case CONDITIONAL -> conditional(code, test(f, x), x, to);
      case NOTE -> apply(f, x, to);
      case REFER -> calls.refer(f, x, to);
      case RECUR -> recur(pointers.select(f, x, MachineError.RECURSION), to);
      case ITERATE -> calls.enterLoop(code, Shape.ANY, x, to);
      case COMPARE -> primitives.compare(x, to);
      case MEMBER -> primitives.member(x, to);
      case CAT -> to.deliver(primitives.cat(x));
      case REVERSE -> to.deliver(primitives.call(Names.LISTS, "reverse", x));
      case TRANSPOSE -> to.deliver(primitives.transpose(x));
      case WEIGHT -> to.deliver(primitives.call(Names.WEIGHT, "asNatural", x));
      case DISTRIBUTE -> to.deliver(primitives.distribute(x, MachineError.DISTRIBUTION));
      case MAP -> {
        leaveIfStreamed(code, x, to);
        to.deliver(map(f, x));
      }
      case MAPCUR -> to.deliver(mapcur(pointers.select(f, x, MachineError.DECONSTRUCTION)));
      case FILTER -> {
        leaveIfStreamed(code, x, to);
        to.deliver(filter(f, x));
      }
      default -> throw new IllegalArgumentException(form + " is the interpreter's");
    }
  }

  /**
   * Code often binds a result and at once tests a part of it. Then each path through g goes
   * straight to its own branch, and what it has made is not merged with what another has.
   */
  private void compose(Tree f, Tree g, Value x, Destination to) {
    if (!testsAPart(f) || (to instanceof Destination.Return && continuations.isShared(f))) {
      apply(f, value(g, x), to);
      return;
    }
    boolean binds =
        Combinator.of(g) == Combinator.COUPLE
            && Combinator.COUPLE.operand(g, 1).sameAs(Code.IDENTITY);
    Join yes = new Join(out, cells, true);
    Join no = new Join(out, cells, true);
    apply(
        binds ? Combinator.COUPLE.operand(g, 0) : g,
        x,
        new Destination() {
          @Override
          public void deliver(Value result) {
            Value argument = binds ? Cells.pair(result, x) : result;
            Fork fork = test(Combinator.CONDITIONAL.operand(f, 0), argument);
            if (out.enter(fork.ifTrue())) {
              yes.deliver(argument);
            }
            if (out.enter(fork.ifNil())) {
              no.deliver(argument);
            }
          }
        });
    if (yes.isReached()) {
      branch(f, true, yes.land(), to);
    }
    if (no.isReached()) {
      branch(f, false, no.land(), to);
    }
  }

  private boolean testsAPart(Tree code) {
    if (Combinator.of(code) != Combinator.CONDITIONAL || !inlining.hasRoom(out.size(), nesting)) {
      return false;
    }
    Tree predicate = Combinator.CONDITIONAL.operand(code, 0);
    return Combinator.of(predicate) == Combinator.FIELD
        && inlining.isWorthCopying(predicate)
        && (!linker.standsAlone(code) || inlining.isWorthCopying(code));
  }

  private void conditional(Tree code, Fork fork, Value x, Destination to) {
    if (out.enter(fork.ifTrue())) {
      branch(code, true, x, to);
    }
    if (out.enter(fork.ifNil())) {
      branch(code, false, x, to);
    }
  }

  private void branch(Tree conditional, boolean outcome, Value x, Destination to) {
    Tree code = Inlining.branch(conditional, outcome);
    if (inlining.isCold(conditional, outcome)) {
      calls.applyRarely(code, x, to);
    } else {
      apply(code, x, to);
    }
  }

  private void recur(Value call, Destination to) {
    cells.requirePair(call, MachineError.RECURSION);
    Value f = cells.head(call);
    if (f instanceof Constant known && isSmallClosure(known)) {
      nesting++;
      expand(known.tree, new Value.Pair(new Constant(known.tree, true), cells.tail(call)), to);
      nesting--;
    } else {
      calls.meta(f, cells.tail(call), to);
    }
  }

  /**
   * Whether this is a function that was passed as a value, and is worth a copy where it is called.
   */
  private boolean isSmallClosure(Constant f) {
    return !f.isRecursive
        && f.tree != root
        && !f.tree.isNil()
        && inlining.inlinesClosure(f.tree, out.size(), nesting);
  }

  /** An iteration has a method of its own, in which it is a tail call of itself. */
  private void iterate(Tree code, Value x, Destination result) {
    Fork fork = test(Combinator.ITERATE.operand(code, 0), x);
    if (out.enter(fork.ifTrue())) {
      Value next = value(Combinator.ITERATE.operand(code, 1), x);
      if (!calls.callsSelf(code, next, result)) {
        calls.defer(linker.entry(code, Shape.ANY), next);
      }
    }
    if (out.enter(fork.ifNil())) {
      result.deliver(x);
    }
  }

  /** The node of a map or a filter has a table for packed text, which is quicker than any loop. */
  private void leaveIfStreamed(Tree code, Value x, Destination to) {
    Value list = cells.current(x);
    if (list instanceof Value.Fused fused && fused.fusion == Fusion.DISTRIBUTION) {
      list = fused.second;
    }
    if (list instanceof Value.Local) {
      Block plain = new Block();
      out.push(list);
      out.next().visitTypeInsn(Opcodes.INSTANCEOF, Names.STREAMED);
      out.jumpIf(Opcodes.IFEQ, plain, out.facts);
      calls.interpret(linker.entry(code, Shape.ANY), x, to);
      out.enter(plain);
    }
  }

  private Value map(Tree f, Value list) {
    ListLoop loop = new ListLoop(out, cells, list);
    Join result = new Join(out, cells, false);
    if (linker.recalls(f)) {
      calls.apply(f, loop.item(), result);
    } else {
      apply(f, loop.item(), result);
    }
    loop.append(result.land());
    return loop.end();
  }

  private Value mapcur(Value call) {
    return map(Code.META, primitives.distribute(call, MachineError.DECONSTRUCTION));
  }

  private Value filter(Tree p, Value list) {
    ListLoop loop = new ListLoop(out, cells, list);
    Value item = loop.item();
    Fork fork = test(p, item);
    if (out.enter(fork.ifTrue())) {
      loop.append(item);
      out.jump(fork.ifNil());
    }
    out.enter(fork.ifNil());
    return loop.end();
  }
}

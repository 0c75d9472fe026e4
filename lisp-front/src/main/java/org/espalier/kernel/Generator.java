package org.espalier.kernel;

import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Tree;

/** Turns an expression into the code that computes it from its environment. */
final class Generator {
  private final GlobalLinker linker;
  private final Recursion recursion;

  Generator(GlobalLinker linker, Recursion recursion) {
    this.linker = linker;
    this.recursion = recursion;
  }

  Tree generate(Expr expr, Environment env) {
    if (expr instanceof Expr.Constant constant) {
      return Code.constant(constant.value());
    } else if (expr instanceof Expr.Variable variable) {
      return env.find(variable);
    } else if (expr instanceof Expr.Value value) {
      return Code.constant(linker.link(value.constant()));
    } else if (expr instanceof Expr.Pair pair) {
      return Emit.couple(generate(pair.head(), env), generate(pair.tail(), env));
    } else if (expr instanceof Expr.If choice) {
      return Emit.conditional(
          generate(choice.test(), env), generate(choice.yes(), env), generate(choice.no(), env));
    } else if (expr instanceof Expr.Let let) {
      return let(let, env);
    } else if (expr instanceof Expr.Call call) {
      return call(call, env);
    } else if (expr instanceof Expr.Apply apply) {
      return apply(apply, env);
    } else if (expr instanceof Expr.Lambda lambda) {
      return Emit.couple(Code.constant(body(lambda)), captures(lambda, env, true));
    } else if (expr instanceof Expr.Invoke invoke) {
      return invoke(invoke, env);
    } else if (expr instanceof Expr.Stage stage) {
      Template template = new Template(env);
      return template.builder(
          generate(
              stage.body(), Environment.inside(template).with(stage.argument(), Code.IDENTITY)));
    }
    return eager((Expr.Eager) expr);
  }

  private Tree let(Expr.Let let, Environment env) {
    Tree value = generate(let.value(), env);
    boolean alias = let.value() instanceof Expr.Variable variable && env.holds(variable);
    if (alias || Emit.valueIfConstant(value) != null) {
      return generate(let.body(), env.with(let.variable(), value));
    }
    if (free(let.body()).forAll(variable -> variable == let.variable() || !env.holds(variable))) {
      return Emit.compose(generate(let.body(), env.with(let.variable(), Code.IDENTITY)), value);
    }
    return Emit.compose(
        generate(let.body(), env.pushing(let.variable())), Emit.couple(value, Code.IDENTITY));
  }

  private Tree call(Expr.Call call, Environment env) {
    Tree argument = generate(call.argument(), env);
    return recursion.includes(call.function())
        ? recursion.call(call.function(), env.find(recursion.link), argument)
        : Emit.compose(linker.link(call.function()), argument);
  }

  private Tree apply(Expr.Apply apply, Environment env) {
    Template template = env.template();
    Projection part = template == null ? null : Projection.selectedBy(apply);
    if (part != null && !env.holds(part.variable())) {
      return env.findOutside(part);
    }
    Tree argument = generate(apply.argument(), env);
    if (template != null && !free(apply.code()).exists(env::holds)) {
      return Emit.compose(template.hole(generate(apply.code(), template.outside)), argument);
    }
    Tree code = generate(apply.code(), env);
    Tree known = Emit.valueIfConstant(code);
    return known == null || known.isNil()
        ? Emit.applyComputed(code, argument)
        : Emit.compose(known, argument);
  }

  private Tree invoke(Expr.Invoke invoke, Environment env) {
    if (invoke.closure() instanceof Expr.Lambda lambda) {
      return Emit.compose(
          Code.refer(body(lambda)),
          Emit.couple(captures(lambda, env, mayOutlive(lambda)), generate(invoke.argument(), env)));
    }
    if (invoke.closure() instanceof Expr.Pair parts) {
      Expr call = Expr.tuple(List.of(parts.head(), parts.tail(), invoke.argument()));
      return Emit.compose(Code.META, generate(call, env));
    }
    Expr.Variable closure = new Expr.Variable();
    Expr parts =
        new Expr.Pair(
            Expr.select(PointerAlgebra.LEFT, closure), Expr.select(PointerAlgebra.RIGHT, closure));
    return generate(
        new Expr.Let(closure, invoke.closure(), new Expr.Invoke(parts, invoke.argument())), env);
  }

  /** A closure that may be kept holds only the parts of its variables that it uses. */
  private Tree captures(Expr.Lambda lambda, Environment env, boolean mayBeKept) {
    List<Tree> values =
        free(lambda)
            .toList()
            .map(
                variable ->
                    mayBeKept
                        ? Emit.compose(
                            Projection.keeping(variable, lambda.body()), env.find(variable))
                        : env.find(variable));
    return values.isEmpty() ? Code.constant(Tree.NIL) : values.reduceRight(Emit::couple);
  }

  /** Whether a loop is held by a closure inside it. */
  private boolean mayOutlive(Expr.Lambda loop) {
    return isCaptured(loop.captured(), loop.body());
  }

  private boolean isCaptured(Expr.Variable variable, Expr expr) {
    if (expr instanceof Expr.Invoke invoke && invoke.closure() instanceof Expr.Lambda inner) {
      return isCaptured(variable, invoke.argument())
          || (mayOutlive(inner)
              ? free(inner).contains(variable)
              : isCaptured(variable, inner.body()));
    }
    return expr instanceof Expr.Lambda
        ? free(expr).contains(variable)
        : expr.parts().exists(part -> isCaptured(variable, part));
  }

  private Tree body(Expr.Lambda lambda) {
    Tree rest = Emit.compose(Code.LEFT, Code.RIGHT);
    Environment env =
        Environment.EMPTY
            .with(lambda.code(), Code.LEFT)
            .with(lambda.captured(), rest)
            .with(lambda.argument(), Emit.compose(Code.RIGHT, Code.RIGHT));
    for (List<Expr.Variable> left = free(lambda).toList(); left.nonEmpty(); left = left.tail()) {
      env = env.with(left.head(), left.tail().isEmpty() ? rest : Emit.compose(Code.LEFT, rest));
      rest = Emit.compose(Code.RIGHT, rest);
    }
    return generate(lambda.body(), env);
  }

  private Tree eager(Expr.Eager eager) {
    if (free(eager.value()).nonEmpty()) {
      throw eager.place().error("const cannot use a variable, or the function in which it stands");
    }
    return Code.constant(
        GlobalLinker.evaluate(generate(eager.value(), Environment.EMPTY), eager.place()));
  }

  /** The variables that an expression uses and does not bind, in order of appearance. */
  private Set<Expr.Variable> free(Expr expr) {
    Set<Expr.Variable> used =
        expr.parts().foldLeft(LinkedHashSet.empty(), (all, part) -> all.addAll(free(part)));
    if (expr instanceof Expr.Variable variable) {
      return used.add(variable);
    } else if (expr instanceof Expr.Call call && recursion.includes(call.function())) {
      return used.add(recursion.link);
    } else if (expr instanceof Expr.Let let) {
      return used.remove(let.variable());
    } else if (expr instanceof Expr.Lambda lambda) {
      return used.remove(lambda.code()).remove(lambda.captured()).remove(lambda.argument());
    }
    return expr instanceof Expr.Stage stage ? used.remove(stage.argument()) : used;
  }
}

package org.espalier.kernel;

import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Resolves names, expands macros and reduces the special forms to the core language. */
final class Expander {
  private static final int ANY = Integer.MAX_VALUE;
  private static final int MOST_FORMS = 2_000_000;
  private static final Set<String> KEYWORDS =
      HashSet.of(
          "if",
          "let",
          "match",
          "loop",
          "lambda",
          "code",
          "const",
          "quote",
          "cons",
          "apply",
          "make",
          "with",
          "file-text");

  private final Definitions definitions;
  private int depth;
  private int forms;

  Expander(Definitions definitions) {
    this.definitions = definitions;
  }

  static boolean isKeyword(String name) {
    return KEYWORDS.contains(name);
  }

  /** A definition as a function of one argument, which a constant ignores. */
  Expr.Stage definition(Global global) {
    return function(
        global.parameters == null ? List.empty() : global.parameters, global.body, Scope.EMPTY);
  }

  private Expr.Stage function(List<Syntax> parameters, Syntax body, Scope scope) {
    Expr.Variable argument = new Expr.Variable();
    return new Expr.Stage(argument, expand(body, scope.withParameters(parameters, argument)));
  }

  Expr expand(Syntax syntax, Scope scope) {
    if (syntax instanceof Syntax.Literal literal) {
      return new Expr.Constant(literal.value());
    }
    if (syntax instanceof Syntax.Name name) {
      return reference(name, scope);
    }
    Syntax.Form form = (Syntax.Form) syntax;
    if (form.asList("an expression").isEmpty()) {
      return Expr.NIL;
    }
    if (++forms > MOST_FORMS) {
      throw form.place().error("the program has more than " + MOST_FORMS + " forms once expanded");
    }
    if (isKeyword(form.keyword())) {
      return special(form, scope);
    }
    depth++;
    Expr result =
        macro(form, scope).map(next -> expand(next, scope)).getOrElse(() -> call(form, scope));
    depth--;
    return result;
  }

  /** One step of expansion, unless a variable or the program's own function hides the macro. */
  Option<Syntax> macro(Syntax.Form form, Scope scope) {
    boolean hidden =
        form.items().headOption().getOrNull() instanceof Syntax.Name name
            && (scope.find(name).isDefined()
                || (definitions.globals.findOwn(name).isDefined()
                    && !definitions.macros.isOwn(name)));
    return hidden ? Option.none() : definitions.macros.expand(form, depth);
  }

  private Expr reference(Syntax.Name name, Scope scope) {
    int dot = name.text().indexOf('.');
    if (dot > 0) {
      Tree pointer = definitions.records.pointer(name.renamed(name.text().substring(dot + 1)));
      return Expr.select(pointer, reference(name.renamed(name.text().substring(0, dot)), scope));
    }
    return scope.find(name).getOrElse(() -> global(name));
  }

  private Expr global(Syntax.Name name) {
    Global global =
        definitions
            .globals
            .find(name)
            .getOrElseThrow(() -> name.place().error(name.text() + " is not defined"));
    Expr.Variable argument = new Expr.Variable();
    return global.isFunction()
        ? new Expr.Lambda(argument, new Expr.Call(global, argument))
        : new Expr.Value(global);
  }

  private Expr call(Syntax.Form form, Scope scope) {
    List<Expr> arguments = form.items().tail().map(item -> expand(item, scope));
    if (form.items().head() instanceof Syntax.Name name) {
      if (name.text().startsWith(".")) {
        checkArity(form, 1);
        return Expr.select(
            definitions.records.pointer(name.renamed(name.text().substring(1))), arguments.head());
      }
      scope.loopArities().get(name.key()).forEach(arity -> checkArity(form, arity));
      Global global =
          scope.find(name).isEmpty() ? definitions.globals.find(name).getOrNull() : null;
      if (global != null && global.parameters != null) {
        checkArity(form, global.parameters.size());
        return new Expr.Call(global, Expr.tuple(arguments));
      }
    }
    return new Expr.Invoke(expand(form.items().head(), scope), Expr.tuple(arguments));
  }

  private static void checkArity(Syntax.Form form, int arity) {
    int given = form.items().size() - 1;
    if (given != arity) {
      throw form.place()
          .error(
              form.keyword()
                  + " takes "
                  + arity
                  + (arity == 1 ? " argument" : " arguments")
                  + ", not "
                  + given);
    }
  }

  private Expr special(Syntax.Form form, Scope scope) {
    return switch (form.keyword()) {
      case "if" -> {
        List<Expr> parts =
            form.operands(3, 3, "(if test then else)").map(part -> expand(part, scope));
        yield new Expr.If(parts.get(0), parts.get(1), parts.get(2));
      }
      case "cons" ->
          Expr.tuple(
              form.operands(2, ANY, "(cons item ... rest)").map(part -> expand(part, scope)));
      case "apply" -> {
        List<Expr> parts =
            form.operands(2, ANY, "(apply code argument ...)").map(part -> expand(part, scope));
        yield new Expr.Apply(parts.head(), Expr.tuple(parts.tail()));
      }
      case "let" -> {
        List<Syntax> parts = form.operands(2, 2, "(let ((pattern value) ...) body)");
        yield let(parts.head().asList("a list of bindings"), parts.last(), scope);
      }
      case "lambda", "code" -> {
        List<Syntax> parts = form.operands(2, 2, "(" + form.keyword() + " (parameter ...) body)");
        Expr.Stage function =
            function(parts.head().asList("a list of parameters"), parts.last(), scope);
        yield form.keyword().equals("code")
            ? function
            : new Expr.Lambda(function.argument(), function.body());
      }
      case "loop" -> loop(form.operands(3, 3, "(loop name ((pattern value) ...) body)"), scope);
      case "match" -> new Matching(this, scope).match(form);
      case "const" ->
          new Expr.Eager(expand(form.operands(1, 1, "(const value)").head(), scope), form.place());
      case "quote" -> new Expr.Constant(quoted(form.operands(1, 1, "(quote data)").head()));
      case "file-text" ->
          new Expr.Constant(
              Text.of(
                  definitions.file(form.operands(1, 1, "(file-text \"file\")").head()).bytes()));
      case "make" -> make(form.operands(1, ANY, "(make record field value ...)"), scope);
      default -> with(form.operands(3, ANY, "(with record field value ...)"), scope);
    };
  }

  private static List<Syntax> binding(Syntax binding) {
    List<Syntax> parts = binding.asList("(pattern value)");
    if (parts.size() != 2) {
      throw binding.place().error("expected (pattern value)");
    }
    return parts;
  }

  private Expr let(List<Syntax> bindings, Syntax body, Scope scope) {
    if (bindings.isEmpty()) {
      return expand(body, scope);
    }
    List<Syntax> first = binding(bindings.head());
    Expr.Variable variable = new Expr.Variable();
    return new Expr.Let(
        variable,
        expand(first.last(), scope),
        let(bindings.tail(), body, scope.with(first.head(), variable)));
  }

  private Expr loop(List<Syntax> parts, Scope scope) {
    List<List<Syntax>> bindings = parts.get(1).asList("a list of bindings").map(Expander::binding);
    Expr.Variable code = new Expr.Variable();
    Expr.Variable captured = new Expr.Variable();
    Expr.Variable argument = new Expr.Variable();
    Scope inner =
        scope
            .withLoop(
                parts.head().asName("the loop's name"),
                new Expr.Pair(code, captured),
                bindings.size())
            .withParameters(bindings.map(List::head), argument);
    return new Expr.Invoke(
        new Expr.Lambda(code, captured, argument, expand(parts.last(), inner)),
        Expr.tuple(bindings.map(binding -> expand(binding.last(), scope))));
  }

  /** Names become strings, and forms lists. */
  private static Tree quoted(Syntax syntax) {
    if (syntax instanceof Syntax.Form form) {
      Tree end = form.rest() == null ? Tree.NIL : quoted(form.rest());
      return form.items().foldRight(end, (item, rest) -> Tree.pair(quoted(item), rest));
    }
    return syntax instanceof Syntax.Name name
        ? Text.of(name.text())
        : ((Syntax.Literal) syntax).value();
  }

  private record FieldValue(Syntax.Name field, Expr value) {}

  private List<FieldValue> settings(List<Syntax> items, Scope scope) {
    if (items.size() % 2 != 0) {
      throw items.last().place().error("this field has no value");
    }
    return items
        .grouped(2)
        .map(
            pair ->
                new FieldValue(pair.head().asName("a field's name"), expand(pair.last(), scope)))
        .toList();
  }

  private Expr make(List<Syntax> parts, Scope scope) {
    Syntax.Name name = parts.head().asName("a record's name");
    List<Syntax> layout =
        definitions
            .records
            .layout(name)
            .getOrElseThrow(() -> name.place().error(name.text() + " is not a record"));
    Map<String, Expr> values = HashMap.empty();
    for (FieldValue setting : settings(parts.tail(), scope)) {
      String field = setting.field.text();
      if (!Records.fieldNames(layout).contains(field) || values.containsKey(field)) {
        throw setting.field.place().error(name.text() + " has no field " + field + " left to fill");
      }
      values = values.put(field, setting.value);
    }
    Map<String, Expr> given = values;
    return Records.build(layout, field -> given.getOrElse(field, Expr.NIL));
  }

  private Expr with(List<Syntax> parts, Scope scope) {
    Expr.Variable base = new Expr.Variable();
    List<Update> updates =
        settings(parts.tail(), scope)
            .map(
                setting ->
                    new Update(
                        setting.field, definitions.records.pointer(setting.field), setting.value));
    return new Expr.Let(base, expand(parts.head(), scope), Update.of(base, updates));
  }
}

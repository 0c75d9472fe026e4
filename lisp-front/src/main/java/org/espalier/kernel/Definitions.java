package org.espalier.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import org.espalier.source.InputException;
import org.espalier.source.Source;
import org.espalier.vm.tree.Text;

/** Collects the top-level forms of a program and of the files it includes, in any order. */
final class Definitions {
  final Namespace<Global> globals = new Namespace<>();
  final Macros macros = new Macros();
  final Records records = new Records();

  private final Sources sources;
  private Set<String> included = HashSet.empty();

  Definitions(Sources sources) {
    this.sources = sources;
  }

  void load(Source source, boolean inLibrary) {
    if (!included.contains(inLibrary + source.name())) {
      included = included.add(inLibrary + source.name());
      SyntaxParser.parse(source, inLibrary).forEach(form -> add(withoutMacros(form)));
    }
  }

  /** The file that a string literal names, beside the file in which it stands. */
  Source file(Syntax operand) {
    byte[] name = operand instanceof Syntax.Literal literal ? Text.bytes(literal.value()) : null;
    Place place = operand.place();
    if (name == null || name.length == 0) {
      throw place.error("expected a file name in double quotes");
    }
    try {
      return (place.inLibrary() ? Sources.BUNDLED : sources)
          .beside(place.source(), new String(name, UTF_8));
    } catch (InputException unreadable) {
      throw place.error(String.valueOf(unreadable.getMessage()));
    }
  }

  private Syntax.Form withoutMacros(Syntax syntax) {
    Syntax.Form form = syntax.asForm("a definition");
    for (int depth = 0; ; depth++) {
      Syntax expansion = macros.expand(form, depth).getOrNull();
      if (expansion == null) {
        return form;
      }
      form = expansion.asForm("a definition");
    }
  }

  private void add(Syntax.Form form) {
    switch (form.keyword()) {
      case "define" ->
          define(form.operands(2, 2, "(define name value) or (define (name ...) body)"));
      case "macro" -> macros.define(form.operands(2, 2, "(macro (name ...) template)"));
      case "record" ->
          records.define(form.operands(2, Integer.MAX_VALUE, "(record name field ...)"));
      case "include" ->
          form.operands(1, Integer.MAX_VALUE, "(include \"file\" ...)")
              .forEach(name -> load(file(name), name.place().inLibrary()));
      default -> throw form.place().error("expected define, macro, record or include");
    }
  }

  private void define(List<Syntax> operands) {
    if (operands.head() instanceof Syntax.Name name) {
      globals.define(name, new Global(name, null, operands.last()));
      return;
    }
    List<Syntax> header = operands.head().asList("a name, or a name and parameters");
    Syntax.Name name = header.headOption().getOrElse(operands.head()).asName("a function's name");
    if (Expander.isKeyword(name.text())) {
      throw name.place().error(name.text() + " is a keyword");
    }
    globals.define(name, new Global(name, header.tail(), operands.last()));
  }
}

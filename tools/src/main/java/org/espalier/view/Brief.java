package org.espalier.view;

import java.util.function.Predicate;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The start of a tree on one line, in about so many columns. It is quick on any tree. */
public final class Brief {
  private static final String MORE = "...";
  private static final int MESSAGE_WIDTH = 400;
  private static final int NARROWEST = 4;

  private final Predicate<Tree> isFunction;

  /** Takes a test for the parts of data that are known to be code, which are not spelled out. */
  public Brief(Predicate<Tree> isFunction) {
    this.isFunction = isFunction;
  }

  /** An exception's message: its string if it has just one, and otherwise the list. */
  public static String message(Tree message) {
    Brief brief = new Brief(tree -> false);
    String only =
        message.isNil() || !message.tail().isNil() ? null : string(message.head(), MESSAGE_WIDTH);
    return only != null ? only : brief.data(message, MESSAGE_WIDTH);
  }

  public String code(Tree code, int width) {
    Combinator form = Combinator.of(code);
    String word = Spelling.word(code);
    if (word != null) {
      return form == Combinator.VACANT ? "vacant " + data(code, width) : word;
    }
    StringBuilder text = new StringBuilder(Spelling.name(form)).append('(');
    for (int i = 0; i < form.arity(); i++) {
      int room = (width - text.length()) / (form.arity() - i);
      Tree operand = form.operand(code, i);
      text.append(i == 0 ? "" : ",");
      text.append(
          switch (Role.ofOperand(form, i)) {
            case FUNCTION ->
                room < NARROWEST && Spelling.word(operand) == null ? MORE : code(operand, room);
            case POINTER -> pointer(operand, Math.max(room, 3 * NARROWEST));
            case DATA -> data(operand, room);
          });
    }
    return text.append(')').toString();
  }

  private static String pointer(Tree pointer, int width) {
    String path = pointer.isNil() ? "nil" : Spelling.path(pointer, width);
    if (path != null || width < NARROWEST) {
      return path != null ? path : MORE;
    }
    return "("
        + pointer(pointer.head(), width / 2)
        + ","
        + pointer(pointer.tail(), width / 2)
        + ")";
  }

  public String data(Tree tree, int width) {
    String word = word(tree, width);
    if (word != null || width < NARROWEST) {
      return word != null ? word : MORE;
    }
    StringBuilder items = new StringBuilder();
    for (Tree rest = tree; ; ) {
      int room = width - items.length() - 2;
      items.append(data(rest.head(), rest.tail().isNil() ? room : room * 2 / 3));
      rest = rest.tail();
      room = width - items.length() - 2;
      if (rest.isNil()) {
        return "<" + items + ">";
      }
      String end = isFunction.test(rest) ? word(rest, room) : string(rest, room);
      if (end != null || room < NARROWEST) {
        return end != null ? "(" + items + "," + end + ")" : "<" + items + "," + MORE + ">";
      }
      items.append(',');
    }
  }

  private @Nullable String word(Tree tree, int width) {
    if (isFunction.test(tree)) {
      return "{function}";
    }
    String string = string(tree, width);
    String natural = string != null ? string : Spelling.natural(tree);
    return natural != null ? natural : Spelling.atom(tree);
  }

  /** Null unless the tree begins as a string does, for as far as there is room. */
  private static @Nullable String string(Tree tree, int width) {
    StringBuilder bytes = new StringBuilder();
    Tree rest = tree;
    for (; !rest.isNil() && bytes.length() < Math.max(width, 2 * NARROWEST); rest = rest.tail()) {
      int code = Characters.codeOf(rest.head());
      if (code < 0) {
        return null;
      }
      bytes.append((char) code);
    }
    return tree.isNil() ? null : Spelling.string(bytes.toString()) + (rest.isNil() ? "" : MORE);
  }
}

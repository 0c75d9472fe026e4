package org.espalier.vm.library;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.code.Code;
import org.espalier.vm.library.common.Cursor;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * Code in writing, for the libraries that apply it. {@code @} is the argument and {@code @th} the
 * head of its tail; {@code sin(a)} calls math and {@code gslint.qagx(f,a,b)} any library; {@code
 * <a,b>} makes a list; {@code if(p,a,b)} chooses; {@code fail} raises {@code mine}; and the rest
 * are constants in {@link Notation}.
 */
final class Formula {
  private static final Tree NIL = Code.constant(Tree.NIL);

  private Formula() {}

  static Tree read(Cursor in) {
    if (in.take("@")) {
      Tree pointer = Code.HERE;
      for (char side : new StringBuilder(in.span("ht")).reverse().toString().toCharArray()) {
        pointer = side == 'h' ? Tree.pair(pointer, Tree.NIL) : Tree.pair(Tree.NIL, pointer);
      }
      return Code.field(pointer);
    }
    if (in.take("<")) {
      List<Tree> items = operands(in);
      items.add(NIL);
      return tuple(items);
    }
    if (in.take("fail")) {
      return Code.guard(Code.compose(Code.COMPARE, NIL), Code.constant(Text.lines("mine")));
    }
    String word = in.span(Notation.WORD);
    if (!in.take("(")) {
      return Code.constant(word.isEmpty() ? Notation.read(in) : Notation.word(word));
    }
    List<Tree> operands = operands(in);
    if (word.equals("if")) {
      return Code.conditional(operands.get(0), operands.get(1), operands.get(2));
    }
    String[] names = (word.contains(".") ? word : "math." + word).split("\\.");
    return Code.compose(Code.library(Text.of(names[0]), Text.of(names[1])), tuple(operands));
  }

  private static List<Tree> operands(Cursor in) {
    List<Tree> operands = new ArrayList<>();
    do {
      operands.add(read(in));
    } while (in.next() == ',');
    return operands;
  }

  private static Tree tuple(List<Tree> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : Code.couple(parts.get(0), tuple(parts.subList(1, parts.size())));
  }
}

package org.espalier.silly;

import org.espalier.vm.tree.Tree;

/**
 * A word of source, from one offset to another.
 *
 * @param value what a literal stands for; nil in any other token
 */
record Token(Kind kind, int start, int end, Tree value) {
  enum Kind {
    NAME,
    /** A name with the equals sign that follows it. Only this tells where a declaration ends. */
    DECLARATION,
    LITERAL,
    OPEN,
    CLOSE,
    COMMA,
    END
  }

  boolean beginsOperand() {
    return kind == Kind.NAME || kind == Kind.LITERAL || kind == Kind.OPEN;
  }
}

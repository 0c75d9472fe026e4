package org.espalier.view;

import org.espalier.vm.code.Combinator;

/** What a tree is for. Any tree could be any of these, so only its place tells. */
enum Role {
  FUNCTION,
  POINTER,
  DATA;

  static Role ofOperand(Combinator form, int index) {
    return switch (form) {
      case FIELD, RECUR, MAPCUR -> POINTER;
      case CONSTANT, LIBRARY, HAVE -> DATA;
      case ASSIGN -> index == 0 ? POINTER : FUNCTION;
      case REDUCE, NOTE, PROFILE -> index == 0 ? FUNCTION : DATA;
      default -> FUNCTION;
    };
  }
}

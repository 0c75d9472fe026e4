package org.espalier.laws.lisp;

/** Forms that fail, and the messages that they give. */
enum FailingForm {
  WRONG_TYPE("(car 1)", "can't follow car or cdr", "car"),
  NOT_A_NUMBER("(plus 1 'a)", "non-numeric arg to arithmetic subr", "plus"),
  OVERFLOW("(times 32768 32768)", "arithmetic overflow", "times"),
  DIVISION("(quotient 1 0)", "arithmetic overflow", "quotient"),
  UNDEFINED("(missing)", "undefined procedure", "missing"),
  NO_LABEL("(go nowhere)", "no prog to go to or return from", "go"),
  NO_VARIABLE("(setq 1 2)", "improper use of setq", "setq"),
  CALLED("(error 'planted)", "*ERROR*", "planted");

  final String form;
  final String message;
  final String detail;

  FailingForm(String form, String message, String culprit) {
    this.form = form;
    this.message = message;
    detail = message.equals("*ERROR*") ? culprit : "breaking\t" + culprit;
  }
}

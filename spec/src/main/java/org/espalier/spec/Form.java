package org.espalier.spec;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import org.espalier.vm.tree.Tree;

/** The forms of code, as {@link TreePattern}s. A tree has the first one that fits. */
enum Form {
  NOTHING("0"),
  COMPARE("T"),
  FIELD("(0,P)"),
  CONSTANT("((0,k),0)"),
  COMPOSE("((F,G),0)"),
  COUPLE("((F,0),G)"),
  CONDITIONAL("((P,F),G)"),
  GUARD("((0,F),H)"),
  DISTRIBUTE("((T,0),0)"),
  RECUR("(((0,P),0),0)"),
  REFER("(((F,0),0),0)"),
  ASSIGN("(((P,F),0),0)"),
  CAT("(T,(0,0))"),
  REVERSE("(T,(0,T))"),
  FILTER("(T,(0,(P,0)))"),
  TRANSFER("(T,(0,(0,F)))"),
  ITERATE("(T,(0,(P,F)))"),
  MEMBER("(T,(T,0))"),
  MAP("(T,((0,F),0))"),
  REDUCE("(T,((F,k),0))"),
  TRANSPOSE("(T,(T,T))"),
  FAN("(T,((0,F),T))"),
  SORT("(T,((P,0),T))"),
  LIBRARY("(T,((L,N),T))"),
  HAVE("(T,((0,L),(0,N)))"),
  MAPCUR("(T,(T,(P,0)))"),
  WEIGHT("(T,(T,(0,T)))"),
  VERSION("(T,(T,(0,(T,z))))"),
  PROFILE("(T,(T,(0,((F,s),z))))"),
  NOTE("(T,(T,(0,(0,(F,c)))))"),
  INTERACT("(T,((T,0),((0,F),0)))"),
  HOOK("(T,(T,b))"),
  IRREDUCIBLE("(T,((T,0),(T,0)))"),
  UNRECOGNIZED_2("(T,((0,A),b))"),
  UNRECOGNIZED_1("(T,((A,0),b))"),
  UNRECOGNIZED_0("(T,((A,B),c))");

  @SuppressWarnings("ImmutableEnumChecker") // A shape is a pure function.
  private final TreePattern shape;

  Form(String pattern) {
    shape = TreePattern.of(pattern);
  }

  /** The form of any tree, and its operands. */
  static Tuple2<Form, List<Tree>> of(Tree code) {
    Form form = Iterator.of(values()).find(candidate -> candidate.shape.fits(code)).get();
    return Tuple.of(form, form.shape.operands(code));
  }
}

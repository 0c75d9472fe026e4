package org.espalier.lisp.script;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.system.SystemText;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Converts between Java's values and the tagged data of {@code embedding.k}. */
final class Data {
  /** Takes a variable's value away. */
  static final Tree UNBOUND = tagged("unbound", Tree.NIL);

  private record Unfilled(List<@Nullable Object> list, Tree items) {}

  private Data() {}

  /** Whether this is of a type that is meant for the Lisp, even if {@link #of} refuses it. */
  static boolean isData(@Nullable Object value) {
    return value == null
        || value instanceof Boolean
        || value instanceof Number
        || value instanceof CharSequence
        || value instanceof Character
        || value instanceof Printed
        || value instanceof Object[]
        || value instanceof List<?>;
  }

  static Tree of(@Nullable Object value) {
    if (value == null || value.equals(false)) {
      return Tree.NIL;
    } else if (value.equals(true)) {
      return tagged("true", Tree.NIL);
    } else if (isInteger(value)) {
      return tagged("integer", Word.of(new BigInteger(value.toString())));
    } else if ((value instanceof Double || value instanceof Float)
        && Double.isFinite(((Number) value).doubleValue())) {
      return tagged("float", text(Double.toString(((Number) value).doubleValue())));
    } else if (value instanceof CharSequence || value instanceof Character) {
      return tagged("name", text(value.toString()));
    } else if (value instanceof Object[] array) {
      return of(Arrays.asList(array));
    } else if (value instanceof List<?> list) {
      return tagged("list", Lists.of(list.stream().map(Data::of).toList()));
    }
    throw new IllegalArgumentException("the Lisp has no value for a " + value.getClass().getName());
  }

  /** Stands for the very value that a variable has, where a copy would be another. */
  static Tree valueOf(String variable) {
    return tagged("variable", text(variable));
  }

  private static boolean isInteger(Object value) {
    return value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte
        || value instanceof BigInteger;
  }

  /** Lists are filled from a queue, so any depth will do. */
  static @Nullable Object toJava(Tree datum) {
    Deque<Unfilled> unfilled = new ArrayDeque<>();
    Object whole = begin(datum, unfilled);
    while (!unfilled.isEmpty()) {
      Unfilled next = unfilled.remove();
      Lists.items(next.items).forEach(item -> next.list.add(begin(item, unfilled)));
    }
    return whole;
  }

  private static @Nullable Object begin(Tree datum, Deque<Unfilled> unfilled) {
    if (datum.isNil()) {
      return null;
    }
    return switch (string(datum.head())) {
      case "true" -> true;
      case "integer" -> (int) Word.valueOf(datum.tail());
      case "digits" -> narrowed(new BigInteger(string(datum.tail())));
      case "float" -> Double.valueOf(string(datum.tail()));
      case "name" -> string(datum.tail());
      case "printed" -> new Printed(string(datum.tail()));
      default -> {
        List<@Nullable Object> list = new ArrayList<>();
        unfilled.add(new Unfilled(list, datum.tail()));
        yield list;
      }
    };
  }

  private static Object narrowed(BigInteger integer) {
    if (integer.bitLength() < Integer.SIZE) {
      return integer.intValue();
    }
    return integer.bitLength() < Long.SIZE ? (Object) integer.longValue() : integer;
  }

  private static Tree tagged(String tag, Tree content) {
    return Tree.pair(Text.of(tag), content);
  }

  static Tree text(String text) {
    return Text.of(SystemText.encode(text));
  }

  static String string(Tree text) {
    return SystemText.decode(Objects.requireNonNull(Text.bytes(text)));
  }

  static List<String> strings(Tree texts) {
    return Lists.items(texts).stream().map(Data::string).toList();
  }
}

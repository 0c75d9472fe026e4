package org.espalier.vm.jet.data;

import com.fasterxml.jackson.core.io.CharTypes;
import java.util.Arrays;
import org.espalier.vm.tree.ByteRange;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.RunBuilder;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Looks into the trees that stand for JSON values, and writes them. Null is to decline. */
public final class JsonTrees {
  /** Deeper values are left to the kernel library, whose stack is on the heap. */
  private static final int DEEPEST = 100;

  /** By ASCII code: 0 for no escape, the letter of a short one, or else less than 0. */
  private static final int[] ESCAPES = CharTypes.get7BitOutputEscapes();

  private final RunBuilder out = new RunBuilder(64);

  private JsonTrees() {}

  static @Nullable Tree field(Tree object, Tree key) {
    ByteRange name = ByteRange.of(key);
    if (name == null || object.isNil() || Characters.codeOf(object.head()) != '{') {
      return null;
    }
    Tree found = Tree.NIL;
    for (Tree members = object.tail(); !members.isNil(); members = members.tail()) {
      Tree member = members.head();
      if (member.isNil()) {
        return null;
      }
      found = hasKey(member, key, name) ? member.tail() : found;
    }
    return found;
  }

  private static boolean hasKey(Tree member, Tree key, ByteRange name) {
    if (member.head() instanceof PackedText run && run.rest().isNil()) {
      return run.length() == name.to - name.from
          && Arrays.equals(run.bytes(), run.from(), run.to(), name.bytes, name.from, name.to);
    }
    return member.head().sameAs(key);
  }

  static @Nullable Tree text(Tree value) {
    JsonTrees writer = new JsonTrees();
    return writer.write(value, 0) ? writer.out.text() : null;
  }

  private boolean write(Tree value, int depth) {
    int tag = value.isNil() || depth > DEEPEST ? -1 : Characters.codeOf(value.head());
    return switch (tag) {
      case '"' -> writeString(value.tail());
      case '0' -> writeNumeral(value.tail());
      case '[', '{' -> writeItems(tag == '{', value.tail(), depth + 1);
      case 't' -> put("true");
      case 'f' -> put("false");
      case 'n' -> put("null");
      default -> false;
    };
  }

  private boolean writeItems(boolean areMembers, Tree items, int depth) {
    put(areMembers ? "{" : "[");
    String comma = "";
    for (Tree rest = items; !rest.isNil(); rest = rest.tail(), comma = ",") {
      Tree item = rest.head();
      put(comma);
      if (areMembers && (item.isNil() || !writeString(item.head()) || !put(":"))) {
        return false;
      }
      if (!write(areMembers ? item.tail() : item, depth)) {
        return false;
      }
    }
    return put(areMembers ? "}" : "]");
  }

  private boolean writeNumeral(Tree numeral) {
    ByteRange text = ByteRange.of(numeral);
    if (text != null) {
      out.add(text.bytes, text.from, text.to);
    }
    return text != null;
  }

  private boolean writeString(Tree string) {
    ByteRange text = ByteRange.of(string);
    if (text == null) {
      return false;
    }
    put("\"");
    int copied = text.from;
    for (int at = copied; at < text.to; at++) {
      int code = text.bytes[at];
      if (code >= 0 && ESCAPES[code] != 0) {
        out.add(text.bytes, copied, at);
        put(escape(code));
        copied = at + 1;
      }
    }
    out.add(text.bytes, copied, text.to);
    return put("\"");
  }

  private static String escape(int code) {
    return ESCAPES[code] > 0
        ? "\\" + (char) ESCAPES[code]
        : (code < 16 ? "\\u000" : "\\u00") + Integer.toHexString(code);
  }

  private boolean put(String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      out.add((byte) ascii.charAt(i));
    }
    return true;
  }
}

package org.espalier.vm.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Trees as lists: nil, or an item and the rest. Every tree is a list. */
public final class Lists {
  /** A search that gets this far asks whether the rest of the list has a table. */
  private static final int FEW_ITEMS = 8;

  private Lists() {}

  public static Tree of(Tree... items) {
    return of(Arrays.asList(items));
  }

  public static Tree of(List<Tree> items) {
    Tree list = Tree.NIL;
    for (var cursor = items.listIterator(items.size()); cursor.hasPrevious(); ) {
      list = Tree.pair(cursor.previous(), list);
    }
    return list;
  }

  public static List<Tree> items(Tree list) {
    List<Tree> items = new ArrayList<>();
    for (Tree rest = list; !rest.isNil(); rest = rest.tail()) {
      items.add(rest.head());
    }
    return items;
  }

  public static int length(Tree list) {
    return Math.toIntExact(count(list));
  }

  /** The length, which for text that shares its bytes may be beyond an {@code int}. */
  public static long count(Tree list) {
    long count = 0;
    for (Tree rest = list; !rest.isNil(); ) {
      if (rest instanceof PackedText run) {
        count += run.length();
        rest = run.rest;
      } else {
        count++;
        rest = rest.tail();
      }
    }
    return count;
  }

  /** The items of one list and then the other. */
  public static Tree cat(Tree front, Tree back) {
    if (front.isNil() || back.isNil()) {
      return front.isNil() ? back : front;
    }
    if (front instanceof PackedText) {
      return catText(front, back);
    }
    Tree first = Tree.pair(front.head(), back);
    Tree last = first;
    for (Tree rest = front.tail(); !rest.isNil(); rest = rest.tail()) {
      if (rest.tail == Tree.MISSING && rest instanceof PackedText) {
        last.tail = catText(rest, back);
        break;
      }
      Tree cell = Tree.pair(rest.head(), back);
      last.tail = cell;
      last = cell;
    }
    return first;
  }

  private static Tree catText(Tree front, Tree back) {
    TextBuilder text = new TextBuilder();
    text.addAll(front);
    return text.buildOnto(back);
  }

  /** Each item, paired with the same left side. */
  public static Tree distribute(Tree shared, Tree list) {
    ListBuilder pairs = new ListBuilder();
    for (Tree rest = list; !rest.isNil(); rest = rest.tail()) {
      if (rest.tail == Tree.MISSING && rest instanceof Streamed items) {
        return pairs.buildOnto(new Distribution(shared, items));
      }
      pairs.add(Tree.pair(shared, rest.head()));
    }
    return pairs.build();
  }

  public static boolean contains(Tree list, Tree item) {
    int walked = 0;
    for (Tree rest = list; !rest.isNil(); ) {
      Boolean known = ++walked == FEW_ITEMS ? Membership.answer(rest, item) : null;
      if (known != null) {
        return known;
      }
      if (rest.tail == Tree.MISSING && rest instanceof PackedText run) {
        int code = Characters.codeOf(item);
        if (code >= 0 && run.find(code) < run.to()) {
          return true;
        }
        rest = run.rest;
      } else if (item.sameAs(rest.head())) {
        return true;
      } else {
        rest = rest.tail();
      }
    }
    return false;
  }

  public static Tree reverse(Tree list) {
    return reverseOnto(list, Tree.NIL);
  }

  public static Tree reverseOnto(Tree list, Tree end) {
    Tree reversed = end;
    for (Tree rest = list; !rest.isNil(); ) {
      if (rest.tail == Tree.MISSING && rest instanceof PackedText run) {
        reversed = run.reversedOnto(reversed);
        rest = run.rest;
      } else if (rest.tail == Tree.MISSING && rest instanceof Backwards text) {
        reversed = text.reversedOnto(reversed);
        rest = text.rest();
      } else {
        reversed = Tree.pair(rest.head(), reversed);
        rest = rest.tail();
      }
    }
    return reversed;
  }
}

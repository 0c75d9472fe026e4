package org.espalier.vm.tree;

/** The list of a text's pieces between separators, such as its lines, cut as they are reached. */
public final class Pieces extends Streamed {
  private final Tree text;
  private final int separator;

  /** The text from the first separator on; nil if there is none. */
  private final Tree unread;

  private Pieces(Tree first, Tree text, int separator, Tree unread) {
    super(first);
    this.text = text;
    this.separator = separator;
    this.unread = unread;
  }

  /** There is always one more piece than there are separators. */
  public static Tree of(Tree text, int separator) {
    TextBuilder first = new TextBuilder();
    Tree rest = text;
    while (!rest.isNil() && Characters.codeOf(rest.head()) != separator) {
      if (rest instanceof PackedText run) {
        int end = run.find(separator);
        first.addSlice(run.bytes(), run.from(), end);
        rest = run.startingAt(end);
      } else {
        first.add(rest.head());
        rest = rest.tail();
      }
    }
    return new Pieces(first.build(), text, separator, rest);
  }

  public int separator() {
    return separator;
  }

  /** The pieces with the separators between them. */
  public Tree joined() {
    return text;
  }

  @Override
  Tree next() {
    return unread.isNil() ? unread : of(unread.tail(), separator);
  }
}

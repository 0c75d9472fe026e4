package org.espalier.console;

import java.util.List;
import org.espalier.lisp.Dialect;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Tells JLine whether a form is finished, which word to complete, and which bracket to show. */
final class FormSyntax implements Parser, Highlighter {
  private final Dialect dialect;
  private boolean wholeForms;
  private boolean accepted;

  FormSyntax(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Unless whole forms are wanted, any line is finished. */
  void beginLine(boolean wholeForms) {
    this.wholeForms = wholeForms;
    accepted = false;
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE) {
      Outline whole = Outline.of(dialect, line);
      if (wholeForms && !whole.isComplete()) {
        throw new EOFError(-1, -1, "the form is not finished", "", whole.depth(), null);
      }
      accepted = true;
    }
    String before = line.substring(0, Math.min(cursor, line.length()));
    return new Word(line, cursor, before.substring(Outline.of(dialect, before).wordStart()));
  }

  @Override
  public boolean isEscapeChar(char character) {
    return false;
  }

  @Override
  public AttributedString highlight(LineReader reader, String buffer) {
    int partner = accepted ? -1 : Outline.of(dialect, reader.getBuffer().upToCursor()).partner();
    AttributedStringBuilder shown = new AttributedStringBuilder();
    for (int i = 0; i < buffer.length(); i++) {
      char character = buffer.charAt(i);
      boolean control = character < ' ' && character != '\n' && character != '\t';
      shown.style(i == partner || control ? AttributedStyle.INVERSE : AttributedStyle.DEFAULT);
      shown.append(control ? "^" + (char) (character + '@') : String.valueOf(character));
    }
    return shown.toAttributedString();
  }

  /** The part of a name that is before the cursor. */
  private record Word(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}

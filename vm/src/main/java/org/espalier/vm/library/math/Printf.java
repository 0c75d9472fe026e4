package org.espalier.vm.library.math;

import java.util.Locale;
import org.espalier.vm.library.common.Cursor;
import org.espalier.vm.tree.Raised;

/** C's {@code printf} for one double. A directive that would take anything else is refused. */
final class Printf {
  /** The greatest width or precision. */
  private static final int LIMIT = 100_000;

  private static final String FOR_DOUBLES = "aAeEfFgG";
  private static final String FOR_OTHER_TYPES = "bBcCdiLmnopqsSuxX*";

  private final String format;
  private final double value;
  private final Cursor in;
  private final StringBuilder out = new StringBuilder();
  private boolean valueTaken;

  private Printf(String format, double value) {
    this.format = format;
    this.value = value;
    this.in = new Cursor(format);
  }

  static String format(String format, double value) {
    return new Printf(format, value).all();
  }

  private String all() {
    while (!in.atEnd()) {
      char next = in.next();
      if (next == '%') {
        directive();
      } else {
        out.append(next);
      }
    }
    return out.toString();
  }

  /** Reads {@code [1$][flags][width][.precision][length]conversion}. */
  private void directive() {
    int start = in.position() - 1;
    boolean numbered = in.take("1$");
    String flags = in.span("-+ #0'I");
    long width = in.natural();
    long precision = in.take(".") ? in.natural() : PrintfDigits.DEFAULT_PRECISION;
    boolean longDouble = in.span("hljztZ").contains("ll");
    char conversion = in.takeOneOf(FOR_DOUBLES);
    if (conversion != 0) {
      refuseIf(longDouble || (valueTaken && !numbered) || Math.max(width, precision) > LIMIT);
      valueTaken |= !numbered;
      convert(flags, (int) width, (int) precision, conversion);
    } else if (in.take("%")) {
      out.append('%');
    } else {
      refuseIf(in.takeOneOf(FOR_OTHER_TYPES + "$") != 0);
      out.append(format, start, in.position());
    }
  }

  private static void refuseIf(boolean invalid) {
    if (invalid) {
      throw Raised.of("invalid asprintf() specifier");
    }
  }

  private void convert(String flags, int width, int precision, char conversion) {
    char style = Character.toLowerCase(conversion);
    boolean finite = Double.isFinite(value);
    String sign = flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
    String prefix = Double.doubleToRawLongBits(value) < 0 ? "-" : sign;
    prefix += finite && style == 'a' ? "0x" : "";
    String digits = PrintfDigits.of(Math.abs(value), style, precision, flags.contains("#"));
    int room = Math.max(0, width - prefix.length() - digits.length());
    String field;
    if (flags.contains("-")) {
      field = prefix + digits + " ".repeat(room);
    } else if (flags.contains("0") && finite) {
      field = prefix + "0".repeat(room) + digits;
    } else {
      field = " ".repeat(room) + prefix + digits;
    }
    out.append(style == conversion ? field : field.toUpperCase(Locale.ROOT));
  }
}

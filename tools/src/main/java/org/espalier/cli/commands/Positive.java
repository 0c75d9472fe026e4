package org.espalier.cli.commands;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that is a count or a limit. */
final class Positive implements ITypeConverter<Long> {
  @Override
  public Long convert(String text) {
    if (!text.matches("0*[1-9][0-9]{0,17}")) {
      throw new TypeConversionException(
          "'" + text + "' is not a whole number above 0, of at most 18 digits");
    }
    return Long.valueOf(text);
  }
}

package org.espalier.vm.avram.files;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Local time as C's {@code ctime} gives it. A formatter would take longer to load than to use. */
final class Timestamp {
  private static final String DAYS = "MonTueWedThuFriSatSun";
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

  private Timestamp() {}

  /** The zone is the value of TZ, if it has one. */
  static String of(long millis, @Nullable String zone) {
    long universal = Math.floorDiv(millis, 1000);
    long seconds = universal + LocalZone.offset(zone, universal);
    LocalDateTime time = LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
    return String.join(
        " ",
        name(DAYS, time.getDayOfWeek().getValue()),
        name(MONTHS, time.getMonthValue()),
        padded(" ", time.getDayOfMonth()),
        String.join(
            ":",
            padded("0", time.getHour()),
            padded("0", time.getMinute()),
            padded("0", time.getSecond())),
        Integer.toString(time.getYear()));
  }

  private static String name(String names, int number) {
    return names.substring(3 * number - 3, 3 * number);
  }

  private static String padded(String padding, int number) {
    return (number < 10 ? padding : "") + number;
  }
}

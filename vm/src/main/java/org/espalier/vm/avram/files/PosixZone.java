package org.espalier.vm.avram.files;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A time zone that is spelt out, as in {@code CET-1CEST,M3.5.0,M10.5.0/3}. */
final class PosixZone {
  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;

  private static final String NAME = "(?:[A-Za-z]{3,}|<[-+A-Za-z0-9]{3,}>)";
  private static final String TIME = "[-+]?\\d{1,3}(?::\\d{1,2}){0,2}";
  private static final String DATE = "J?\\d{1,3}|M(?:0?[1-9]|1[0-2])\\.[1-5]\\.[0-6]";
  private static final String CHANGE = ",(" + DATE + ")(?:/(" + TIME + "))?";
  private static final Pattern RULE =
      Pattern.compile(
          NAME + "(" + TIME + ")(" + NAME + "(" + TIME + ")?(?:" + CHANGE + CHANGE + ")?)?");

  private PosixZone() {}

  /** Seconds east of Greenwich. Text that is no rule means UTC, as it does in C. */
  static int offset(String text, long second) {
    Matcher rule = RULE.matcher(text);
    if (!rule.lookingAt()) {
      return 0;
    }
    int standard = -seconds(rule.group(1));
    if (rule.group(2) == null) {
      return standard;
    }
    int summer = rule.group(3) == null ? standard + HOUR : -seconds(rule.group(3));
    int year = LocalDate.ofEpochDay(Math.floorDiv(second + standard, DAY)).getYear();
    // With no dates, C takes those of the United States.
    String first = Objects.requireNonNullElse(rule.group(4), "M3.2.0");
    String last = Objects.requireNonNullElse(rule.group(6), "M11.1.0");
    long start = change(year, first, rule.group(5)) - standard;
    long end = change(year, last, rule.group(7)) - summer;
    boolean isSummer =
        start <= end ? second >= start && second < end : second >= start || second < end;
    return isSummer ? summer : standard;
  }

  private static long change(int year, String date, @Nullable String time) {
    return day(year, date).toEpochDay() * DAY + (time == null ? 2 * HOUR : seconds(time));
  }

  private static LocalDate day(int year, String date) {
    LocalDate newYear = LocalDate.of(year, 1, 1);
    if (date.startsWith("M")) {
      String[] parts = date.substring(1).split("\\.", -1);
      int week = Integer.parseInt(parts[1]);
      DayOfWeek weekday = DayOfWeek.SUNDAY.plus(Integer.parseInt(parts[2]));
      return newYear
          .withMonth(Integer.parseInt(parts[0]))
          .with(TemporalAdjusters.dayOfWeekInMonth(week == 5 ? -1 : week, weekday));
    }
    if (date.startsWith("J")) {
      // These days count from 1, and skip the 29th of February.
      int number = Integer.parseInt(date.substring(1));
      return newYear.plusDays(newYear.isLeapYear() && number >= 60 ? number : number - 1);
    }
    return newYear.plusDays(Integer.parseInt(date));
  }

  private static int seconds(String time) {
    int total = 0;
    int unit = HOUR;
    for (String part : time.split(":", -1)) {
      total += unit * Math.abs(Integer.parseInt(part));
      unit /= 60;
    }
    return time.startsWith("-") ? -total : total;
  }
}

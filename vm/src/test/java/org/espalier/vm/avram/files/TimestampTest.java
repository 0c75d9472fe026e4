package org.espalier.vm.avram.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimestampTest {
  /** The answers are those of GNU date. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GMT+3 | 2024-07-01T12:00:00Z | Mon Jul  1 09:00:00 2024
          '' | 2024-07-01T12:00:00Z | Mon Jul  1 12:00:00 2024
          PST | 2024-07-01T12:00:00Z | Mon Jul  1 12:00:00 2024
          EST5 | 2024-07-01T12:00:00Z | Mon Jul  1 07:00:00 2024
          <+0545>-5:45 | 2024-07-01T12:00:00Z | Mon Jul  1 17:45:00 2024
          :Europe/Paris | 2024-07-01T12:00:00Z | Mon Jul  1 14:00:00 2024
          /usr/share/zoneinfo/Asia/Tokyo | 2024-07-01T12:00:00Z | Mon Jul  1 21:00:00 2024
          CET-1CEST,M3.5.0,M10.5.0/3 | 2024-03-31T00:59:59Z | Sun Mar 31 01:59:59 2024
          CET-1CEST,M3.5.0,M10.5.0/3 | 2024-03-31T01:00:00Z | Sun Mar 31 03:00:00 2024
          CET-1CEST,M3.5.0,M10.5.0/3 | 2024-10-27T00:59:59Z | Sun Oct 27 02:59:59 2024
          CET-1CEST,M3.5.0,M10.5.0/3 | 2024-10-27T01:00:00Z | Sun Oct 27 02:00:00 2024
          AAA-10:30BBB-11,M10.1.0,M4.1.0 | 2024-01-15T00:00:00Z | Mon Jan 15 11:00:00 2024
          AAA3BBB | 2024-07-01T12:00:00Z | Mon Jul  1 10:00:00 2024
          AAA3BBB,J60/-1,300 | 2024-03-01T01:59:59Z | Thu Feb 29 22:59:59 2024
          AAA3BBB,J60/-1,300 | 2024-03-01T02:00:00Z | Fri Mar  1 00:00:00 2024
          AAA3BBB,J60/-1,300 | 2024-10-27T04:00:00Z | Sun Oct 27 01:00:00 2024
          """)
  void theZoneIsReadAsCReadsIt(String zone, Instant moment, String shown) {
    assertEquals(shown, Timestamp.of(moment.toEpochMilli(), zone));
  }
}

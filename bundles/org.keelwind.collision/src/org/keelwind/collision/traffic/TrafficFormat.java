package org.keelwind.collision.traffic;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelwind.core.input.DataPart;
import org.keelwind.core.input.DataParts;
import org.keelwind.core.input.TextDecoding;
import org.keelwind.core.table.Header;
import org.keelwind.core.table.TableReader;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.file.InputException;

/** The formats of traffic data, told apart by content. */
enum TrafficFormat {
  NMEA,
  AIS_TABLE,
  PASSAGE_LIST;

  private static final int PEEKED_PARTS = 5;
  private static final int PEEKED_BYTES = 16 << 10;

  static Optional<TrafficFormat> of(Path source, TableSettings settings) throws InputException {
    for (DataPart part : DataParts.of(source).stream().limit(PEEKED_PARTS).toList()) {
      if (NmeaLog.SENTENCE.matcher(TextDecoding.decode(part.bytes(PEEKED_BYTES))).find()) {
        return Optional.of(NMEA);
      }
    }
    var fields = Stream.concat(AisTable.FIELDS.stream(), PassageList.FIELDS.stream()).toList();
    Optional<Header> header = new TableReader(fields, settings).peek(source);
    return header
        .filter(PassageList::fits)
        .map(found -> PASSAGE_LIST)
        .or(() -> header.filter(AisTable::fits).map(found -> AIS_TABLE));
  }
}

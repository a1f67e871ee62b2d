package io.github.octagonhull.record.wkb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.octagonhull.io.Batches;
import io.github.octagonhull.record.Batch;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

class WkbRecordsTest {
  private static byte[] wkb(String wkt, int order, int srid) throws ParseException {
    Geometry geometry = new WKTReader().read(wkt);
    geometry.setSRID(srid);
    return new WKBWriter(2, order, srid > 0).write(geometry);
  }

  @Test
  void onlyChosenRecordsAreRefusedOrNameAnSrid() throws ParseException {
    Batches taken = new Batches((cells, record) -> record != 3 && record != 4, false);
    Batch batch = new Batch(taken);
    WkbRecords records = new WkbRecords(batch);
    for (byte[] each :
        List.of(
            wkb("POINT (1 2)", ByteOrderValues.LITTLE_ENDIAN, 0),
            wkb("POINT (3 4)", ByteOrderValues.BIG_ENDIAN, 0),
            new byte[0],
            new byte[] {7},
            wkb("POINT (0 0)", ByteOrderValues.LITTLE_ENDIAN, 3857),
            wkb("LINESTRING (5 6, 7 8)", ByteOrderValues.LITTLE_ENDIAN, 4326))) {
      records.add(batch.size(), each, 0, each.length);
    }
    batch.handOn();
    assertEquals(List.of("[] 1 2", "[] 3 4", "[]", "[] 5 6, 7 8"), taken.lines);
    assertEquals(Set.of(4326), records.srids());
    assertThrows(MalformedWkb.class, () -> records.add(6, new byte[] {7}, 0, 1));
  }
}

package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.PlainCells;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.RawColumn;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a text field so that different cells never give the same text. What one cell cannot
 * settle is settled for the whole column, by reading it through when the question first comes up.
 * Thread-safe.
 */
final class DbfTextDecoder {
  private final DbfRows rows;
  private final Field field;
  private final int offset;
  private final Warnings warnings;
  private final AtomicBoolean warnedOfDamage = new AtomicBoolean();
  private final boolean plainAscii;
  private final boolean isWritersOwn;
  private volatile @Nullable Charset charset;
  private @Nullable Set<String> ambiguous;

  DbfTextDecoder(DbfRows rows, Field field, int offset, DbfEncoding encoding, Warnings warnings) {
    Charset declared = encoding.charset();
    this.rows = rows;
    this.field = field;
    this.offset = offset;
    this.charset = declared;
    this.isWritersOwn = encoding.isWritersOwn();
    this.warnings = warnings;
    // The ISO 2022 encodings spell other scripts in ASCII bytes.
    this.plainAscii = declared == null || !declared.name().contains("2022");
  }

  /**
   * Leaves to {@link #decode} those of a batch's cells whose bytes may not be their value's.
   *
   * @return false if that is all of them
   */
  boolean keepPlain(RawColumn cells, int count, boolean areAscii) {
    cells.isText = true;
    if (!areAscii) {
      PlainCells.asText(cells, count);
    }
    boolean mayBeWide = areAscii || UTF_8.equals(charset);
    for (int i = 0; i < count; i++) {
      int start = cells.starts[i];
      if (start >= 0
          && (mayBePadded(cells.bytes, start, cells.ends[i])
              || (!mayBeWide && !DecodedText.isAscii(cells.bytes, start, cells.ends[i])))) {
        cells.starts[i] = RawColumn.DECODE;
      }
    }
    return plainAscii;
  }

  /** Unicode's spaces are control characters, or three bytes that start with E1 to E3. */
  private static boolean mayBePadded(byte[] text, int from, int to) {
    return (text[from] & 0xFF) < ' '
        || (text[to - 1] & 0xFF) < ' '
        || (text[from] & 0xFC) == 0xE0
        || (to - from >= 3 && (text[to - 3] & 0xFC) == 0xE0);
  }

  String decode(byte[] cell) throws IOException {
    if (plainAscii && DecodedText.isAscii(cell, 0, cell.length)) {
      return new String(cell, UTF_8).strip();
    }
    Charset known = charset;
    Charset used = known != null ? known : detect();
    DecodedText decoded = DecodedText.of(cell, used);
    boolean cut = !decoded.stump().isEmpty();
    // Only the field's width can cut a character: a stump in a shorter cell is a wrong encoding.
    boolean damaged = decoded.damaged() || (cut && !fillsField(cell));
    if (damaged && !warnedOfDamage.getAndSet(true)) {
      warn("has bytes that are not " + used + ", kept as \\xNN");
    }
    return cut && (damaged || ambiguous(used).contains(decoded.text()))
        ? decoded.text() + decoded.stump()
        : decoded.text();
  }

  /** Some writers keep the last byte for a NUL. */
  private boolean fillsField(byte[] cell) {
    return cell.length >= field.width() - 1;
  }

  private synchronized Charset detect() throws IOException {
    Charset detected = charset;
    if (detected == null) {
      Utf8Evidence evidence = new Utf8Evidence();
      boolean utf8 = rows.allCells(offset, field.width(), evidence) && evidence.sawCharacter;
      detected = utf8 ? UTF_8 : DecodedText.fallback();
      charset = detected;
      if (!utf8
          && !(isWritersOwn
              && rows.allCells(offset, field.width(), DbfTextDecoder::mayBeWestern))) {
        warn("is not UTF-8 and declares no encoding, so it was read as Windows-1252");
      }
    }
    return detected;
  }

  /** Western words have a few accents among plain letters. Other scripts have no plain letters. */
  private static boolean mayBeWestern(byte[] cell) {
    int run = 0;
    for (int i = 0; i < cell.length && run < 4; i++) {
      run = cell[i] < 0 ? run + 1 : 0;
    }
    return run < 4;
  }

  /** The texts that different cells would share if they lost their stumps. */
  private synchronized Set<String> ambiguous(Charset used) throws IOException {
    if (ambiguous == null) {
      Map<String, String> stumps = new HashMap<>();
      Set<String> shared = new HashSet<>();
      rows.allCells(
          offset,
          field.width(),
          cell -> {
            DecodedText decoded = DecodedText.of(cell, used);
            if (!decoded.stump().isEmpty()) {
              stumps.put(decoded.text(), decoded.stump());
            }
            return true;
          });
      rows.allCells(
          offset,
          field.width(),
          cell -> {
            DecodedText decoded = DecodedText.of(cell, used);
            if (!stumps.getOrDefault(decoded.text(), decoded.stump()).equals(decoded.stump())) {
              shared.add(decoded.text());
            }
            return true;
          });
      ambiguous = shared;
    }
    return ambiguous;
  }

  private void warn(String doubt) {
    String text =
        "field " + field.name() + " " + doubt + "; name its encoding with " + Option.ENCODING;
    warnings.report(Diagnostic.doubt(Diagnostic.Kind.ENCODING, text).in(rows.file().name()));
  }

  /** Accepts UTF-8 cells. A stump alone proves nothing, as "é" in Windows-1252 looks like one. */
  private final class Utf8Evidence implements Predicate<byte[]> {
    boolean sawCharacter;

    @Override
    public boolean test(byte[] cell) {
      if (DecodedText.isAscii(cell, 0, cell.length)) {
        return true;
      }
      DecodedText decoded = DecodedText.of(cell, UTF_8);
      sawCharacter = sawCharacter || decoded.hasWideCharacter();
      return decoded.isWhole() || (!decoded.damaged() && fillsField(cell));
    }
  }
}

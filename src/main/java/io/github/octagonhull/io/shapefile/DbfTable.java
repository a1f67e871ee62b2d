package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.io.MisfitValues;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The table of a layer, as its header describes it.
 *
 * @param unreadable the names of fields of no width, or of a type that we do not read
 */
record DbfTable(
    DbfRows rows, List<DbfColumn> columns, List<String> unreadable, MisfitValues misfits) {
  /** The size of the header's fixed part, and of each field's description after it. */
  static final int BLOCK = 32;

  /** Any number of this many digits fits a long. */
  private static final int LONG_DIGITS = 18;

  /** A table without fields as yet. */
  DbfTable(DbfRows rows) {
    this(rows, new ArrayList<>(), new ArrayList<>(), new MisfitValues(rows.file().name()));
  }

  /**
   * Reads the header.
   *
   * @param named what the user or the .cpg says
   * @return null if this is no dBASE file
   */
  static @Nullable DbfTable read(OpenFile file, DbfEncoding named, Warnings warnings)
      throws IOException {
    if (file.size() < BLOCK) {
      return null;
    }
    FileWindow window = new FileWindow(file);
    int header = window.fetch(0, BLOCK);
    long declared = window.unsignedInt(header + 4);
    int start = window.unsignedShort(header + 8);
    int stride = window.unsignedShort(header + 10);
    DbfEncoding encoding = named.orLanguageByte(window.unsignedByte(header + 29));
    if (start < BLOCK || start > file.size() || stride == 0) {
      return null;
    }
    List<Descriptor> descriptors = descriptors(window, start, encoding.charset());
    long present = (file.size() - start) / stride;
    // A writer that died left the count at 0. Without fields, the end mark would pass for a row.
    long count = declared == 0 && stride > 1 ? present : Math.min(declared, present);
    DbfTable table = new DbfTable(new DbfRows(file, start, stride, count));
    if (!table.layOut(descriptors, encoding, warnings)) {
      return null;
    }
    if (count != declared) {
      warnings.report(file.doubt("holds " + count + " rows, though its header says " + declared));
    }
    return table;
  }

  private static List<Descriptor> descriptors(FileWindow window, int end, @Nullable Charset charset)
      throws IOException {
    List<Descriptor> descriptors = new ArrayList<>();
    for (int position = BLOCK; position + BLOCK <= end; position += BLOCK) {
      int at = window.fetch(position, BLOCK);
      int first = window.unsignedByte(at);
      boolean nameless = first == 0 && window.unsignedByte(at + 11) == 0;
      if (first == '\r' || first == '\n' || nameless) {
        break;
      }
      descriptors.add(
          new Descriptor(
              DecodedText.ofName(DbfRows.cell(window, at, 11), charset),
              Character.toUpperCase((char) window.unsignedByte(at + 11)),
              window.unsignedByte(at + 16),
              window.unsignedByte(at + 17)));
    }
    return descriptors;
  }

  /** Makes the columns, and tells whether they fit in a row. */
  private boolean layOut(List<Descriptor> descriptors, DbfEncoding encoding, Warnings warnings) {
    int longStride = 1;
    for (Descriptor descriptor : descriptors) {
      longStride += descriptor.longWidth();
    }
    int offset = 1;
    for (Descriptor descriptor : descriptors) {
      int width = longStride == rows.stride() ? descriptor.longWidth() : descriptor.width();
      FieldType type = descriptor.type();
      if (type == null || width == 0) {
        unreadable.add(descriptor.name());
      } else {
        int decimals = type == FieldType.REAL ? descriptor.decimals() : 0;
        Field field = new Field(descriptor.name(), type, width, decimals);
        DbfTextDecoder text = new DbfTextDecoder(rows, field, offset, encoding, warnings);
        columns.add(new DbfColumn(rows, field, offset, text, misfits));
      }
      offset += width;
    }
    return offset <= rows.stride();
  }

  private record Descriptor(String name, char code, int width, int decimals) {
    /** Clipper and FoxPro keep the high byte of a text's width in place of the decimals. */
    int longWidth() {
      return code == 'C' ? width + 256 * decimals : width;
    }

    @Nullable FieldType type() {
      return switch (code) {
        case 'C' -> FieldType.TEXT;
        case 'D' -> FieldType.DATE;
        case 'L' -> FieldType.BOOLEAN;
        case 'N', 'F' -> {
          if (decimals > 0) {
            yield FieldType.REAL;
          }
          yield width > LONG_DIGITS ? FieldType.DECIMAL : FieldType.INTEGER;
        }
        default -> null;
      };
    }
  }
}

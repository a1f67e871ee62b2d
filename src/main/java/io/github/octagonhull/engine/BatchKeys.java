package io.github.octagonhull.engine;

import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.RawColumn;
import io.github.octagonhull.record.date.Periods;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the groups of a batch's records by their key columns and their period. For one thread. */
final class BatchKeys implements Intake.Keys {
  /** In bytes. The names of a larger one seldom repeat within its rows. */
  private static final int LARGEST_DICTIONARY = 1 << 18;

  private final KeyDictionary dictionary;
  private final MatchedFields.Source source;
  private final @Nullable Periods periods;
  private final boolean eachRecord;
  private final KeyWords words;

  /** The key's fields, without the date of a period. */
  private final int width;

  /** For each of those, its cells if this batch has them raw. */
  private final @Nullable RawColumn[] raw;

  private final RawColumn[] buffers;
  private final long[] periodNumbers = new long[Batch.CAPACITY];

  // For the latest dictionary of a file: the group plus one of each name that has been met.
  private @Nullable Object recalled;
  private int[] groupAtStart = {};
  private final int[] unknownRecords = new int[Batch.CAPACITY];
  private final int[] unknownGroups = new int[Batch.CAPACITY];

  /** Where each feature is a group: the group of one that may be arriving in pieces. */
  private int latestGroup;

  BatchKeys(
      KeyDictionary dictionary,
      MatchedFields.Source source,
      @Nullable Periods periods,
      boolean eachRecord) {
    this.dictionary = dictionary;
    this.source = source;
    this.periods = periods;
    this.eachRecord = eachRecord;
    words = new KeyWords(dictionary, Batch.CAPACITY);
    width = eachRecord ? 0 : source.size() - (periods == null ? 0 : 1);
    raw = new RawColumn[width];
    buffers = new RawColumn[width + 1];
    for (int i = 0; i < buffers.length; i++) {
      buffers[i] = new RawColumn();
    }
  }

  @Override
  public void number(Batch batch, int[] records, int count, int[] groups) {
    Columns columns = batch.columns();
    if (eachRecord) {
      for (int i = 0; i < count; i++) {
        if ((batch.piece(records[i]) & Batch.CONTINUED) == 0) {
          latestGroup = dictionary.addUnkeyed(source.values(columns, records[i]));
        }
        groups[i] = latestGroup;
      }
      return;
    }
    if (periods != null) {
      Columns dates =
          source.columnOf(width) >= 0
              ? columns
              : (column, record) -> source.value(width, columns, record);
      periods.numberAll(
          dates,
          source.columnOf(width),
          batch.size(),
          records,
          count,
          buffers[width],
          periodNumbers);
    }
    for (int field = 0; field < width; field++) {
      buffers[field].dictionary = null;
      boolean isRaw =
          source.isAsRead(field)
              && columns.raw(source.columnOf(field), batch.size(), buffers[field]);
      raw[field] = isRaw ? buffers[field] : null;
    }
    RawColumn name =
        width == 1 && periods == null && raw[0] != null && raw[0].isText ? raw[0] : null;
    if (name != null && recalls(name, columns, records, count, groups)) {
      return;
    }
    // With no key at all, the first record stands for every other.
    int spelled = width == 0 && periods == null ? 1 : count;
    words.clear();
    if (name != null) {
      spellTexts(name, columns, records, spelled);
    } else {
      spell(columns, records, spelled);
    }
    dictionary.number(words, groups);
    Arrays.fill(groups, spelled, count, groups[0]);
  }

  /** Finds names from a file's own small dictionary by their places in it, and spells each once. */
  @SuppressWarnings("ReferenceEquality") // A dictionary is known only by its identity.
  private boolean recalls(RawColumn name, Columns columns, int[] records, int count, int[] groups) {
    if (name.dictionary == null || name.bytes.length > LARGEST_DICTIONARY) {
      return false;
    }
    if (name.dictionary != recalled) {
      recalled = name.dictionary;
      groupAtStart = new int[name.bytes.length / 4 + 1];
    }
    int unknown = 0;
    for (int i = 0; i < count; i++) {
      int start = name.starts[records[i]];
      groups[i] = start < 0 ? -1 : groupAtStart[start / 4] - 1;
      unknownRecords[unknown] = records[i];
      unknown += groups[i] >>> 31;
    }
    words.clear();
    spellTexts(name, columns, unknownRecords, unknown);
    dictionary.number(words, unknownGroups);
    for (int i = 0, next = 0; next < unknown; i++) {
      if (groups[i] < 0) {
        groups[i] = unknownGroups[next++];
        if (name.starts[records[i]] >= 0) {
          groupAtStart[name.starts[records[i]] / 4] = groups[i] + 1;
        }
      }
    }
    return true;
  }

  /** The usual key is one name, and has a loop of its own. */
  private void spellTexts(RawColumn cells, Columns columns, int[] records, int count) {
    for (int i = 0; i < count; i++) {
      int record = records[i];
      if (cells.starts[record] >= 0) {
        words.addText(cells.bytes, cells.starts[record], cells.ends[record]);
      } else {
        spell(0, columns, record);
      }
      words.endKey();
    }
  }

  private void spell(Columns columns, int[] records, int count) {
    for (int i = 0; i < count; i++) {
      for (int field = 0; field < width; field++) {
        spell(field, columns, records[i]);
      }
      if (periods != null && periodNumbers[i] == Periods.NONE) {
        words.addNull();
      } else if (periods != null) {
        words.addWhole(periodNumbers[i]);
      }
      words.endKey();
    }
  }

  private void spell(int field, Columns columns, int record) {
    RawColumn cells = raw[field];
    if (cells == null || cells.starts[record] < 0) {
      boolean isNull = cells != null && cells.starts[record] == RawColumn.NULL;
      words.addValue(isNull ? null : source.value(field, columns, record), field, width + 1);
    } else if (cells.isText) {
      words.addText(cells.bytes, cells.starts[record], cells.ends[record]);
    } else {
      words.addWhole(cells.numbers[record]);
    }
  }
}

package io.github.octagonhull.record.select;

import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.RawColumn;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a flag's sign in one thread's records. Nobody asked for this work, so it must be cheap.
 * Such a column has few values, and the answer for each is remembered by its bytes.
 */
final class SignReader {
  private static final int SLOTS = 64;

  /** A reader that asks about each record as it comes would have the column filled every time. */
  private static final int FEWEST_AT_ONCE = 8;

  private final RecordFlag.Sign sign;
  private final @Nullable SignReader unless;
  private final RawColumn raw = new RawColumn();
  private final byte[][] texts = new byte[SLOTS][];
  private final boolean[] answers = new boolean[SLOTS];

  /** How many records the latest batch had, and the index of its last, by which it is known. */
  private int size;

  private long lastIndex;
  private boolean isRaw;
  private @Nullable Object lastValue;
  private boolean lastAnswer;

  SignReader(RecordFlag.Sign sign) {
    this.sign = sign;
    this.unless = sign.unless() == null ? null : new SignReader(sign.unless());
  }

  boolean isIn(Batch batch, int record) {
    int start = isRaw(batch, record) ? raw.starts[record] : RawColumn.DECODE;
    boolean found =
        start >= 0
            ? remembered(batch, record, start, raw.ends[record])
            : start != RawColumn.NULL && test(batch, record);
    return found && (unless == null || !unless.isIn(batch, record));
  }

  private boolean isRaw(Batch batch, int record) {
    if (record >= size || size != batch.size() || batch.index(size - 1) != lastIndex) {
      if (batch.size() - record < FEWEST_AT_ONCE) {
        return false;
      }
      size = batch.size();
      lastIndex = batch.index(size - 1);
      isRaw = batch.columns().raw(sign.column(), size, raw) && raw.isText;
    }
    return isRaw;
  }

  private boolean remembered(Batch batch, int record, int start, int end) {
    byte[] bytes = raw.bytes;
    int slot =
        start == end ? 0 : (7 * (end - start) + bytes[start] + 3 * bytes[end - 1]) & (SLOTS - 1);
    byte[] known = texts[slot];
    if (known == null || !Arrays.equals(known, 0, known.length, bytes, start, end)) {
      texts[slot] = Arrays.copyOfRange(bytes, start, end);
      answers[slot] = test(batch, record);
    }
    return answers[slot];
  }

  private boolean test(Batch batch, int record) {
    Object value = batch.columns().value(sign.column(), record);
    if (value != null && !value.equals(lastValue)) {
      lastValue = value;
      lastAnswer = sign.test().test(value);
    }
    return value != null && lastAnswer;
  }
}

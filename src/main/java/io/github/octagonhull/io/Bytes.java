package io.github.octagonhull.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A growing array of bytes on their way to a file. Binary numbers are little-endian. */
public final class Bytes {
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The powers of ten that a long holds. */
  static final long[] TENS = new long[19];

  static {
    TENS[0] = 1;
    for (int i = 1; i < TENS.length; i++) {
      TENS[i] = 10 * TENS[i - 1];
    }
  }

  private byte[] array = new byte[64];
  private int size;

  /** The bytes so far, and perhaps more. It is valid until the next is put. */
  public byte[] array() {
    return array;
  }

  public int size() {
    return size;
  }

  /** Keeps only so many of the first bytes. */
  public void cut(int length) {
    size = length;
  }

  /** Adds so many bytes of any value, and tells where they start. */
  public int skip(int count) {
    if (count > array.length - size) {
      grow(count);
    }
    size += count;
    return size - count;
  }

  private void grow(int count) {
    long needed = (long) size + count;
    array = Arrays.copyOf(array, (int) Math.min(Integer.MAX_VALUE, needed + needed / 2));
  }

  public Bytes put(int oneByte) {
    int at = skip(1);
    array[at] = (byte) oneByte;
    return this;
  }

  public Bytes put(byte[] bytes) {
    return put(bytes, 0, bytes.length);
  }

  public Bytes put(byte[] bytes, int from, int count) {
    int at = skip(count);
    System.arraycopy(bytes, from, array, at, count);
    return this;
  }

  /** As UTF-8. */
  public Bytes put(String text) {
    return put(text.getBytes(UTF_8));
  }

  public Bytes putInt(int value) {
    setInt(skip(Integer.BYTES), value);
    return this;
  }

  public void setInt(int at, int value) {
    INTS.set(array, at, value);
  }

  public int intAt(int at) {
    return (int) INTS.get(array, at);
  }

  public Bytes putLong(long value) {
    int at = skip(Long.BYTES);
    LONGS.set(array, at, value);
    return this;
  }

  public Bytes putDouble(double value) {
    return putLong(Double.doubleToRawLongBits(value));
  }

  /** A whole number in decimal digits. */
  public void putDigits(long value) {
    if (value < 0) {
      put(Long.toString(value));
      return;
    }
    // 1,233 / 2^12 is log10(2).
    int count = ((Long.SIZE - Long.numberOfLeadingZeros(value | 1)) * 1233) >> 12;
    putDigits(value, (value | 1) >= TENS[count] ? count + 1 : count);
  }

  /** A number that is not negative, in exactly so many digits. */
  public void putDigits(long value, int count) {
    if (count > 8) {
      putDigits(value / 100_000_000, count - 8);
      putFirst(eightDigits(value % 100_000_000), 8);
    } else {
      putFirst(eightDigits(value) >>> (8 * (8 - count)), count);
    }
  }

  /** Puts eight decimal places without their last zeros, and tells how many are left. */
  int putEightPlaces(long value) {
    long digits = eightDigits(value);
    int count = 8 - Long.numberOfLeadingZeros(digits) / 8;
    putFirst(digits, count);
    return count;
  }

  /** Splits a number into fours, twos and single digits, side by side in one long. */
  private static long eightDigits(long value) {
    long high = value / 10_000;
    long fours = high | ((value - 10_000 * high) << 32);
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000_007F_0000_007FL;
    long twos = hundreds | ((fours - 100 * hundreds) << 16);
    long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
    return tens | ((twos - 10 * tens) << 8);
  }

  private void putFirst(long digits, int count) {
    putLong(digits | 0x3030_3030_3030_3030L);
    size -= 8 - count;
  }

  /** Writes the bytes, and is then empty. */
  public void moveTo(OutputStream out) throws IOException {
    out.write(array, 0, size);
    size = 0;
  }

  @Override
  public String toString() {
    return new String(array, 0, size, UTF_8);
  }
}

package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ParquetFaults.require;

import io.github.octagonhull.io.text.StoredText;
import java.util.AbstractList;
import java.util.List;

/**
 * A struct in Thrift's compact protocol, as the footer and the page headers are. It only notes
 * where its members lie, so a footer of many columns takes no more memory than its bytes.
 */
final class ThriftStruct {
  private static final int TRUE = 1;
  private static final int FALSE = 2;
  private static final int BYTE = 3;
  private static final int I16 = 4;
  static final int I32 = 5;
  static final int I64 = 6;
  private static final int DOUBLE = 7;
  static final int BINARY = 8;
  static final int LIST = 9;
  private static final int SET = 10;
  static final int STRUCT = 12;

  private static final int MEMBERS = 20;
  private static final int MOST_DEPTH = 32;
  private static final int MOST_LISTED = 1_000_000;
  static final ThriftStruct EMPTY = new ThriftStruct(new ByteCursor(new byte[1], 0, 1));

  private final byte[] bytes;
  private final byte[] types = new byte[MEMBERS];
  private final int[] starts = new int[MEMBERS];
  private final int end;

  /** Leaves the cursor after the struct. */
  ThriftStruct(ByteCursor in) {
    long id = 0;
    for (int head = in.nextByte(); head != 0; head = in.nextByte()) {
      id = head < 16 ? in.nextZigzag() : id + (head >> 4);
      if (id >= 0 && id < MEMBERS) {
        types[(int) id] = (byte) (head & 15);
        starts[(int) id] = in.position();
      }
      skip(in, head & 15, 0);
    }
    bytes = in.bytes;
    end = in.position();
  }

  private static void skip(ByteCursor in, int type, int depth) {
    require(depth < MOST_DEPTH);
    switch (type) {
      case TRUE, FALSE -> {}
      case BYTE -> in.take(1);
      case I16, I32, I64 -> in.nextVarint();
      case DOUBLE -> in.take(Double.BYTES);
      case BINARY -> in.take(in.nextVarint());
      case LIST, SET -> {
        int head = in.nextByte();
        // A boolean takes a byte in a list, and none as a member.
        for (long left = sizeOfList(head, in); left > 0; left--) {
          skip(in, Math.max(head & 15, BYTE), depth + 1);
        }
      }
      case STRUCT -> {
        for (int head = in.nextByte(); head != 0; head = in.nextByte()) {
          if (head < 16) {
            in.nextVarint();
          }
          skip(in, head & 15, depth + 1);
        }
      }
      default -> throw ParquetFaults.damaged(null);
    }
  }

  private static long sizeOfList(int head, ByteCursor in) {
    return head >> 4 == 15 ? in.nextVarint() : head >> 4;
  }

  boolean has(int id) {
    return types[id] != 0;
  }

  boolean flag(int id, boolean otherwise) {
    return has(id) ? types[id] == TRUE : otherwise;
  }

  long number(int id) {
    require(types[id] >= I16 && types[id] <= I64);
    return member(id, types[id]).nextZigzag();
  }

  /** A size or a code, which is never negative. */
  int count(int id) {
    long count = number(id);
    require(count >= 0 && count <= Integer.MAX_VALUE);
    return (int) count;
  }

  /** Empty if it is absent. */
  String text(int id) {
    if (!has(id)) {
      return "";
    }
    ByteCursor in = member(id, BINARY);
    int start = in.take(in.nextVarint());
    return StoredText.of(bytes, start, in.position());
  }

  /** Without members if it is absent. */
  ThriftStruct struct(int id) {
    return has(id) ? new ThriftStruct(member(id, STRUCT)) : EMPTY;
  }

  /** Empty if it is absent. */
  List<ThriftStruct> structs(int id) {
    if (!has(id)) {
      return List.of();
    }
    ByteCursor in = member(id, LIST);
    long size = sizeOfList(in.nextByte(), in);
    require(size >= 0 && size <= Math.min(MOST_LISTED, in.remaining()));
    int[] elements = new int[(int) size];
    for (int i = 0; i < size; i++) {
      elements[i] = in.position();
      skip(in, STRUCT, 0);
    }
    return new AbstractList<>() {
      @Override
      public ThriftStruct get(int index) {
        return new ThriftStruct(new ByteCursor(bytes, elements[index], end));
      }

      @Override
      public int size() {
        return elements.length;
      }
    };
  }

  private ByteCursor member(int id, int type) {
    require(types[id] == type);
    return new ByteCursor(bytes, starts[id], end);
  }
}

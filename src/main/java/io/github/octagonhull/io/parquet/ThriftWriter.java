package io.github.octagonhull.io.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.Bytes;
import java.util.List;

/** Builds a struct in Thrift's compact protocol. Its members come in the order of their ids. */
final class ThriftWriter {
  private final Bytes bytes = new Bytes();
  private int lastId;

  ThriftWriter int32(int id, int value) {
    putZigzag(member(id, ThriftStruct.I32), value);
    return this;
  }

  ThriftWriter int64(int id, long value) {
    putZigzag(member(id, ThriftStruct.I64), value);
    return this;
  }

  ThriftWriter text(int id, String text) {
    putText(member(id, ThriftStruct.BINARY), text);
    return this;
  }

  ThriftWriter struct(int id, ThriftWriter struct) {
    struct.putTo(member(id, ThriftStruct.STRUCT));
    return this;
  }

  ThriftWriter int32s(int id, int... values) {
    startList(id, ThriftStruct.I32, values.length);
    for (int value : values) {
      putZigzag(bytes, value);
    }
    return this;
  }

  ThriftWriter listOfOneText(int id, String text) {
    startList(id, ThriftStruct.BINARY, 1);
    putText(bytes, text);
    return this;
  }

  ThriftWriter structs(int id, List<ThriftWriter> structs) {
    startList(id, ThriftStruct.STRUCT, structs.size());
    for (ThriftWriter struct : structs) {
      struct.putTo(bytes);
    }
    return this;
  }

  Bytes putTo(Bytes out) {
    return out.put(bytes.array(), 0, bytes.size()).put(0);
  }

  private Bytes member(int id, int type) {
    bytes.put((id - lastId) << 4 | type);
    lastId = id;
    return bytes;
  }

  private void startList(int id, int type, int size) {
    member(id, ThriftStruct.LIST).put(Math.min(size, 15) << 4 | type);
    if (size >= 15) {
      putVarint(bytes, size);
    }
  }

  private static void putText(Bytes out, String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    putVarint(out, utf8.length);
    out.put(utf8);
  }

  private static void putZigzag(Bytes out, long value) {
    putVarint(out, (value << 1) ^ (value >> 63));
  }

  static void putVarint(Bytes out, long value) {
    long rest = value;
    for (; (rest >>> 7) != 0; rest >>>= 7) {
      out.put((int) rest | 0x80);
    }
    out.put((int) rest);
  }
}

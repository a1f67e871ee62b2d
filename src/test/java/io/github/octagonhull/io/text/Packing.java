package io.github.octagonhull.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs contents, each a string or bytes, as downloads and pipes deliver them. */
public final class Packing {
  private Packing() {}

  /** One member for each content. */
  public static byte[] gzip(Object... contents) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (Object content : contents) {
      try (OutputStream out = new GZIPOutputStream(packed)) {
        out.write(bytes(content));
      }
    }
    return packed.toByteArray();
  }

  public static byte[] zip(Object... namesAndContents) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (int i = 0; i < namesAndContents.length; i += 2) {
        ZipEntry entry = new ZipEntry((String) namesAndContents[i]);
        entry.setTime(1_700_000_000_000L);
        out.putNextEntry(entry);
        out.write(bytes(namesAndContents[i + 1]));
      }
    }
    return packed.toByteArray();
  }

  /** A pipe that gives a few bytes at a time, and never has more waiting. */
  public static ByteSource pipe(Object content, int bytesAtATime) {
    return ByteSource.pipe(
        "pipe",
        () ->
            new ByteArrayInputStream(bytes(content)) {
              @Override
              public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, bytesAtATime));
              }

              @Override
              public synchronized int available() {
                return 0;
              }
            });
  }

  public static byte[] bytes(Object content) {
    return content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8);
  }
}

package io.github.octagonhull.io.format;

import io.github.octagonhull.io.text.Packing;
import io.github.octagonhull.io.text.Reading;
import io.github.octagonhull.record.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads inputs as the command line does. */
final class Inputs {
  private Inputs() {}

  static Reading read(Path file, Object content, @Nullable String layer) throws IOException {
    Files.write(file, Packing.bytes(content));
    return Reading.of(Format.of(file)::open, file, new ReadOptions(null, null, null, layer));
  }

  static Reading piped(Object content, ReadOptions options) throws IOException {
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream(Packing.bytes(content)));
    try {
      return Reading.of(Format.of(Path.of("-"))::open, Path.of("-"), options);
    } finally {
      System.setIn(before);
    }
  }
}

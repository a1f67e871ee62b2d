package io.github.octagonhull.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A text in a file, an archive or a pipe, gzipped or not. It may be read any number of times, but a
 * pipe only until a reading has gone past {@link #REPLAYED_BYTES}. Damage to the packing, and bytes
 * that break a declared encoding, are a {@link DataException} when they are reached.
 */
public final class TextFile {
  /** How much of a pipe is kept in memory. */
  public static final int REPLAYED_BYTES = 1 << 24;

  private static final int GUESSED_FROM_BYTES = 1 << 18;
  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "PK\3\4", "a zip archive or a workbook; save it as a .zip file, or as CSV",
          "\320\317\21\340", "an Excel workbook; save it as CSV",
          "\37\213", "compressed with gzip twice; unpack it first",
          "BZh91AY", "compressed with bzip2; unpack it first",
          "\3757zXZ", "compressed with xz; unpack it first",
          "(\265/\375", "compressed with Zstandard; unpack it first",
          "SQLite format 3\0", "a database; save it as a .gpkg file if it is a GeoPackage",
          "PAR1\25", "Parquet; save it as a .parquet file",
          "\0\0\47\n", "a shapefile; save it as a .shp file");

  private final ByteSource source;
  private final @Nullable ReplayedPipe pipe;
  private final @Nullable Path plainFile;
  private final Decoding decoding;
  private volatile @Nullable UnpackedBytes latest;
  private volatile boolean hasGuessed;

  private TextFile(ByteSource source, @Nullable Charset encoding) throws IOException {
    UnpackedBytes first = new UnpackedBytes(source);
    this.source = source;
    this.pipe = source.size() < 0 ? new ReplayedPipe(source.name(), ReadAhead.of(first)) : null;
    this.plainFile = first.isGzip() ? null : source.file();
    try (InputStream in = pipe == null ? first : pipe.open()) {
      byte[] head = in.readNBytes(GUESSED_FROM_BYTES);
      requireText(source, new String(head, 0, Math.min(head.length, 512), ISO_8859_1));
      this.decoding = Decoding.of(head, encoding);
    }
    hasGuessed = decoding.lenient() && !decoding.charset().equals(UTF_8);
  }

  /** Opens a file, a named pipe, or standard input for the path {@code -}. */
  public static TextFile open(Path path, @Nullable Charset encoding) throws IOException {
    return open(ByteSource.of(path), encoding);
  }

  /** Looks at the start of the text to find its encoding, unless one is given. */
  public static TextFile open(ByteSource source, @Nullable Charset encoding) throws IOException {
    return new TextFile(source, encoding);
  }

  private static void requireText(ByteSource source, String start) {
    for (Map.Entry<String, String> kind : NOT_TEXT.entrySet()) {
      if (start.startsWith(kind.getKey())) {
        throw DataException.in(source.name(), "is not text but " + kind.getValue());
      }
    }
    if (start.startsWith("ustar", 257) && start.charAt(256) == 0) {
      throw DataException.in(source.name(), "is not text but a tar archive; unpack it first");
    }
  }

  /** The regular file in which the text lies as it is, from {@link #markLength} on, if any. */
  public @Nullable Path plainFile() {
    return plainFile;
  }

  /** The length in bytes of the byte-order mark. */
  public int markLength() {
    return decoding.markLength();
  }

  public Charset charset() {
    return decoding.charset();
  }

  /** False for a pipe. */
  public boolean isRereadable() {
    return pipe == null;
  }

  /** The bytes after the byte-order mark. Another thread unpacks them, or waits for a pipe. */
  public InputStream bytes() throws IOException {
    if (pipe != null) {
      return pastMark(pipe.open());
    }
    UnpackedBytes bytes = new UnpackedBytes(source);
    latest = bytes;
    return pastMark(plainFile == null ? ReadAhead.of(bytes) : bytes);
  }

  /** The first of the {@link #bytes}, which are fewer than asked for only if they are all. */
  public byte[] head(int most) throws IOException {
    try (InputStream in = pastMark(pipe == null ? new UnpackedBytes(source) : pipe.open())) {
      return in.readNBytes(most);
    }
  }

  private InputStream pastMark(InputStream in) throws IOException {
    in.skipNBytes(markLength());
    return in;
  }

  /** Reads from the start. */
  public Reader reader() throws IOException {
    return decode(bytes(), 0);
  }

  /**
   * Decodes whole characters from anywhere in the text, on any thread.
   *
   * @param offset where they start among the {@link #bytes}, for messages
   */
  public Reader decode(InputStream part, long offset) {
    return new DecodingReader(this, part, decoding, markLength() + offset, 1 << 15);
  }

  /** The same for a few bytes. */
  public String decode(byte[] bytes, int from, int to, long offset) throws IOException {
    String text = new String(bytes, from, to - from, charset());
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    InputStream part = new ByteArrayInputStream(bytes, from, to - from);
    StringBuilder exact = new StringBuilder();
    try (Reader reader = new DecodingReader(this, part, decoding, markLength() + offset, 64)) {
      for (int c = reader.read(); c >= 0; c = reader.read()) {
        exact.append((char) c);
      }
    }
    return exact.toString();
  }

  /** The share that the latest reading has taken; 0 of a pipe. Any thread may ask. */
  public double progress() {
    UnpackedBytes bytes = latest;
    return bytes == null ? 0 : bytes.progress();
  }

  void noteGuess() {
    hasGuessed = true;
  }

  /** Warns if the meaning of any byte had to be guessed. */
  public void warnOfGuess(Warnings warnings) {
    if (hasGuessed) {
      String text =
          "is not UTF-8 and was read as Windows-1252; if names look wrong, use " + Option.ENCODING;
      warnings.report(Diagnostic.doubt(Diagnostic.Kind.ENCODING, text).in(name()));
    }
  }

  /** What messages call it. */
  public String name() {
    return source.name();
  }

  /** A message that starts with the file's name. */
  public String about(String message) {
    return source.name() + ": " + message;
  }

  /** An error that starts with the file's name. */
  public DataException error(String message) {
    return DataException.in(source.name(), message);
  }
}

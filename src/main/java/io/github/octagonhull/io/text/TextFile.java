package io.github.octagonhull.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A text file, which may be read any number of times. Its encoding is that of its byte-order mark,
 * else the one given, else UTF-16 if it looks so, else UTF-8 with Windows-1252 for what is not.
 */
public final class TextFile {
  private static final int HEAD_BYTES = 1 << 18;
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);
  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "PK\3\4", "a zip archive or a workbook; unpack it, or save it as CSV",
          "\320\317\21\340", "an Excel workbook; save it as CSV",
          "\37\213", "compressed with gzip; unpack it first",
          "\0\0\47\n", "a shapefile; give it the extension .shp");

  private final Path path;
  private final long size;
  private final Decoding decoding;
  private final int markLength;
  private volatile @Nullable DecodingReader latest;

  private TextFile(Path path, Decoding decoding, int markLength) throws IOException {
    this.path = path;
    this.size = Files.size(path);
    this.decoding = decoding;
    this.markLength = markLength;
  }

  /** Looks at the start of a file to find its encoding. */
  public static TextFile open(Path path, @Nullable Charset encoding) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw DataException.in(path, "is a folder or a pipe, not a file");
    }
    byte[] head;
    try (InputStream in = Files.newInputStream(path)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    String bytes = new String(head, ISO_8859_1);
    for (Map.Entry<String, String> kind : NOT_TEXT.entrySet()) {
      if (bytes.startsWith(kind.getKey())) {
        throw DataException.in(path, "is not text but " + kind.getValue());
      }
    }
    for (Charset charset : MARKED) {
      String mark = new String("\uFEFF".getBytes(charset), ISO_8859_1);
      if (bytes.startsWith(mark)) {
        boolean lenient = charset.equals(UTF_8) && encoding == null;
        return new TextFile(path, new Decoding(charset, lenient), mark.length());
      }
    }
    return new TextFile(path, encoding != null ? new Decoding(encoding, false) : guess(head), 0);
  }

  private static Decoding guess(byte[] head) {
    // In UTF-16 every other byte of digits and separators is zero, and hardly any of the rest.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i & 1] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > head.length / 8 && most > 8 * Math.min(zeros[0], zeros[1])) {
      return new Decoding(most == zeros[1] ? UTF_16LE : UTF_16BE, false);
    }
    // Some pairs of Windows-1252 letters are valid UTF-8 by chance, so the majority decides. A
    // character that the end of the head cuts in two has no vote.
    String text = new String(head, UTF_8);
    int votesForUtf8 = 0;
    for (int i = 0; i < text.length() - 1; i++) {
      char c = text.charAt(i);
      votesForUtf8 += c == '\uFFFD' ? -1 : c > 0x7F ? 1 : 0;
    }
    return new Decoding(votesForUtf8 < 0 ? DecodingReader.WINDOWS_1252 : UTF_8, true);
  }

  /** Reads from the start. Bytes that break a declared encoding are a {@link DataException}. */
  public Reader reader() throws IOException {
    InputStream in = Files.newInputStream(path);
    DecodingReader reader = new DecodingReader(this, in, decoding, markLength);
    latest = reader;
    return reader;
  }

  /** The share of the file that the latest reader has taken. Any thread may ask. */
  public double progress() {
    DecodingReader reader = latest;
    return reader == null ? 0 : Math.min(1, reader.bytesRead() / (double) Math.max(1, size));
  }

  /** Warns if the latest reader had to guess at the meaning of any byte. */
  public void warnOfGuess(Warnings warnings) {
    DecodingReader reader = latest;
    if (reader != null && reader.hasGuessed()) {
      warnings.doubtful(
          about("is not UTF-8 and was read as Windows-1252; if names look wrong, use --encoding"));
    }
  }

  /** A message that starts with the file's name. */
  public String about(String message) {
    return path + ": " + message;
  }

  /** An error that starts with the file's name. */
  public DataException error(String message) {
    return DataException.in(path, message);
  }

  /** A lenient decoding reads bytes that its charset refuses as Windows-1252. */
  record Decoding(Charset charset, boolean lenient) {}
}

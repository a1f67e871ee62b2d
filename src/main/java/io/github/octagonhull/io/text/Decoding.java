package io.github.octagonhull.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a text's bytes become characters: by its byte-order mark, else the encoding given, else as
 * UTF-16 if it looks so, else as UTF-8 with Windows-1252 for what is not.
 *
 * @param lenient whether bytes that the charset refuses are read as Windows-1252
 * @param markLength the bytes of the byte-order mark
 */
record Decoding(Charset charset, boolean lenient, int markLength) {
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  static Decoding of(byte[] head, @Nullable Charset given) {
    String start = new String(head, 0, Math.min(head.length, 4), ISO_8859_1);
    for (Charset charset : MARKED) {
      String mark = new String("\uFEFF".getBytes(charset), ISO_8859_1);
      if (start.startsWith(mark)) {
        return new Decoding(charset, charset.equals(UTF_8) && given == null, mark.length());
      }
    }
    return given != null ? new Decoding(given, false, 0) : guess(head);
  }

  private static Decoding guess(byte[] head) {
    String text = new String(head, UTF_8);
    // Most texts are spared the loops below, which would run before the JIT has warmed up.
    if (text.indexOf(0) < 0 && text.indexOf('\uFFFD') < 0) {
      return new Decoding(UTF_8, true, 0);
    }
    // In UTF-16 every other byte of digits and separators is zero, and hardly any of the rest.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i & 1] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > head.length / 8 && most > 8 * Math.min(zeros[0], zeros[1])) {
      return new Decoding(most == zeros[1] ? UTF_16LE : UTF_16BE, false, 0);
    }
    // Some pairs of Windows-1252 letters are valid UTF-8 by chance, so the majority decides. A
    // character that the end of the head cuts in two has no vote.
    int votesForUtf8 = 0;
    for (int i = 0; i < text.length() - 1; i++) {
      char c = text.charAt(i);
      votesForUtf8 += c == '\uFFFD' ? -1 : c > 0x7F ? 1 : 0;
    }
    return new Decoding(votesForUtf8 < 0 ? DecodingReader.WINDOWS_1252 : UTF_8, true, 0);
  }
}

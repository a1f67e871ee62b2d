package io.github.octagonhull.io.format;

import io.github.octagonhull.io.text.TextFile;
import java.io.IOException;
import java.util.regex.Pattern;

/** Tells GeoJSON from CSV by how a text starts. */
final class TextContent {
  private static final int HEAD_BYTES = 1 << 16;

  /** After any blanks and comments. A CSV's first column may be "[id]" or "{name}". */
  private static final Pattern JSON =
      Pattern.compile(
          "(?s)(?:[\\s\\x1E]++|//[^\\r\\n]*+|/\\*.*?\\*/){0,200}+"
              + "(?:\\{\\s*+(?:[\"}/]|$)|\\[\\s*+(?:[{\\]/]|null|$))");

  private static final Pattern XML = Pattern.compile("\\s*+<(\\?xml|!|kml|gpx|html)");

  /** Two cells that start with a number, or WKT. */
  private static final Pattern TWO_NUMBERS =
      Pattern.compile(
          "^(?:.*?[,;|\\t])??[ \"NSEW(+-]{0,4}\\d.*?[,;|\\t][ \"NSEW(+-]{0,4}\\d|[A-Z] ?\\(+[-\\d]");

  private static final Pattern GEOJSON_WORDS =
      Pattern.compile("\"(features|geometry|coordinates)\"");

  private TextContent() {}

  static Format formatOf(TextFile text) throws IOException {
    byte[] bytes = text.head(HEAD_BYTES);
    String head = new String(bytes, text.charset());
    if (bytes.length < HEAD_BYTES && head.isBlank()) {
      throw text.error("is empty");
    }
    if (XML.matcher(head).lookingAt()) {
      throw text.error("is XML, not CSV or GeoJSON; " + UnknownFormat.throughGdal("FILE"));
    }
    return JSON.matcher(head).lookingAt() ? Format.GEOJSON : Format.CSV;
  }

  /**
   * Whether a text may be a layer and not a note. This errs towards yes, and asks for no known
   * column, since data that is taken for a note would be passed over in silence.
   */
  static boolean looksLikeData(TextFile text, Format format) throws IOException {
    String head = new String(text.head(HEAD_BYTES), text.charset());
    return format == Format.CSV
        ? head.lines().anyMatch(line -> TWO_NUMBERS.matcher(line).find())
        : GEOJSON_WORDS.matcher(head).find();
  }
}

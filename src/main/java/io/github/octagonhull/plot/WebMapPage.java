package io.github.octagonhull.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins Leaflet, our script and the data into one page. Users' text is only in the data, and the
 * page's security policy allows no script but ours and no request but for base maps' tiles.
 */
final class WebMapPage {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private WebMapPage() {}

  static void write(String json, OutputStream out) throws IOException {
    String script =
        String.join(
            "\n",
            "/* Leaflet:\n" + resource(LEAFLET + "LICENSE") + "*/",
            resource(LEAFLET + "dist/leaflet.js").replaceAll("//# sourceMappingURL=.*", ""),
            resource("web-map-table.js"),
            resource("web-map.js"));
    Map<String, String> parts =
        Map.of(
            "style",
            resource(LEAFLET + "dist/leaflet.css") + resource("web-map.css"),
            // With no "<" in it, the data cannot end its element.
            "data",
            json.replace("<", "\\u003c"),
            "script",
            script,
            "hash",
            sha256(script));
    String page =
        SLOT.matcher(resource("web-map.html"))
            .replaceAll(slot -> Matcher.quoteReplacement(parts.getOrDefault(slot.group(1), "")));
    out.write(page.getBytes(UTF_8));
  }

  /** With the line ends that a browser hashes. */
  private static String resource(String name) throws IOException {
    try (InputStream in = WebMapPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new FileNotFoundException(name + " is not on the class path");
      }
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static String sha256(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}

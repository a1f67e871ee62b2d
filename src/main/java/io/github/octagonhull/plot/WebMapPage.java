package io.github.octagonhull.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Joins Leaflet, our script and the data into one page. Users' text is only in the data, and the
 * page's security policy allows no script but ours and no request but for base maps' tiles.
 */
final class WebMapPage {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";

  /** Loading and hashing the scripts takes a core of its own while the data is gathered. */
  private final CompletableFuture<Map<String, String>> parts =
      CompletableFuture.supplyAsync(WebMapPage::fixedParts);

  private static Map<String, String> fixedParts() {
    String script =
        String.join(
            "\n",
            "/* Leaflet:\n" + resource(LEAFLET + "LICENSE") + "*/",
            resource(LEAFLET + "dist/leaflet.js").replace("//# sourceMappingURL=", "// "),
            resource("web-map-data.js"),
            resource("web-map-table.js"),
            resource("web-map-records.js"),
            resource("web-map.js"));
    return Map.of(
        "style",
        resource(LEAFLET + "dist/leaflet.css") + resource("web-map.css"),
        "script",
        script,
        "hash",
        sha256(script));
  }

  void write(WebMapData data, OutputStream out) throws IOException {
    // Text and the names of slots take turns.
    String[] pieces = resource("web-map.html").split("\\{\\{|}}", -1);
    for (int i = 0; i < pieces.length; i++) {
      if (pieces[i].equals("data")) {
        data.writeTo(out);
      } else {
        out.write(
            (i % 2 == 0 ? pieces[i] : parts.join().getOrDefault(pieces[i], "")).getBytes(UTF_8));
      }
    }
  }

  /** With the line ends that a browser hashes. */
  private static String resource(String name) {
    try (InputStream in = WebMapPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new FileNotFoundException(name + " is not on the class path");
      }
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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

package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What is said of the encoding of a .dbf: by the user, else by its .cpg, else by its language byte.
 *
 * @param isWritersOwn whether it is only said to be that of the computer that wrote the file
 */
record DbfEncoding(@Nullable Charset charset, boolean isWritersOwn) {
  /** The language byte that GDAL and ArcGIS write unless they are told otherwise. */
  private static final int WRITERS_OWN = 0x57;

  static DbfEncoding of(@Nullable Charset given, String cpg, OpenFile dbf, Warnings warnings) {
    String name = given != null ? given.name() : cpg.trim();
    if (name.isEmpty() || name.matches("(?i)system|ansi")) {
      return new DbfEncoding(null, !name.isEmpty());
    }
    Charset charset = given != null ? given : CodePages.named(name);
    if (charset != null && CodePages.extendsAscii(charset)) {
      return new DbfEncoding(charset, false);
    }
    String text = "ignored " + Texts.quoted(name) + ", which is no encoding of a .dbf; name one";
    warnings.report(
        Diagnostic.doubt(Diagnostic.Kind.ENCODING, text + " with " + Option.ENCODING)
            .in(dbf.name()));
    return new DbfEncoding(null, false);
  }

  DbfEncoding orLanguageByte(int language) {
    return charset != null
        ? this
        : new DbfEncoding(
            CodePages.ofLanguageByte(language), isWritersOwn || language == WRITERS_OWN);
  }
}

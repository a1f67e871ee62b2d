package io.github.octagonhull.record;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about an input. Null leaves the choice to the reader.
 *
 * @param encoding the encoding of the text, whatever the file declares
 * @param x the column of a table that holds x
 * @param y the column of a table that holds y
 * @param geometry the column that holds the geometry, where there are several
 * @param layer which of an archive's layers to read
 * @param fields those that the user has named, by which an archive may choose among its tables
 */
public record ReadOptions(
    @Nullable Charset encoding,
    @Nullable String x,
    @Nullable String y,
    @Nullable String geometry,
    @Nullable String layer,
    List<String> fields) {
  /** With no field named. */
  public ReadOptions(
      @Nullable Charset encoding,
      @Nullable String x,
      @Nullable String y,
      @Nullable String geometry,
      @Nullable String layer) {
    this(encoding, x, y, geometry, layer, List.of());
  }

  /** With no choice among geometry columns. */
  public ReadOptions(
      @Nullable Charset encoding, @Nullable String x, @Nullable String y, @Nullable String layer) {
    this(encoding, x, y, null, layer);
  }

  /** Leaves every choice to the reader. */
  public static final ReadOptions DEFAULTS = new ReadOptions(null, null, null, null);

  /** The same, where the user has named these fields. */
  public ReadOptions withFields(List<String> names) {
    return new ReadOptions(encoding, x, y, geometry, layer, List.copyOf(names));
  }
}

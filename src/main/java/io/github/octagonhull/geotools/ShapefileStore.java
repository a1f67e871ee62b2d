package io.github.octagonhull.geotools;

import io.github.octagonhull.io.shapefile.Shapefile;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.geotools.api.feature.type.Name;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.store.ContentDataStore;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureSource;
import org.jspecify.annotations.Nullable;

/**
 * One shapefile, plain or zipped, as a read-only GeoTools data store.
 *
 * <pre>{@code
 * SimpleFeatureCollection cities = new ShapefileStore(Path.of("cities.shp")).features();
 * }</pre>
 *
 * <p>Features are streamed: each iterator opens the files and closing it releases them, so the
 * store itself holds nothing open. It is not registered with {@code DataStoreFinder}, where it
 * would hide GeoTools' own shapefile plugin.
 */
public final class ShapefileStore extends ContentDataStore {
  private final Path path;
  private final ReadOptions options;

  /**
   * Reads text in the encoding that the layer declares.
   *
   * @param path a {@code .shp} file, or a {@code .zip} that holds one layer
   * @throws IOException if that is missing or no shapefile
   */
  public ShapefileStore(Path path) throws IOException {
    this(path, null, null);
  }

  /**
   * With the choices that the command line calls {@code --layer} and {@code --encoding}.
   *
   * @param layer which of a zip's layers to read; null if it has only one
   * @param encoding the encoding of the text; null for the one that the layer declares
   */
  public ShapefileStore(Path path, @Nullable String layer, @Nullable Charset encoding)
      throws IOException {
    this.path = path;
    this.options = new ReadOptions(encoding, null, null, layer);
    // Fail now, and with a checked exception: GeoTools reads the schema where it can throw none.
    open().close();
  }

  /** All features of the layer. For queries, use {@link #getFeatureSource(String)}. */
  public SimpleFeatureCollection features() throws IOException {
    return getFeatureSource(typeName()).getFeatures();
  }

  @Override
  protected List<Name> createTypeNames() {
    return List.of(name(typeName()));
  }

  @Override
  protected ContentFeatureSource createFeatureSource(ContentEntry entry) {
    return new ShapefileSource(entry, this);
  }

  Shapefile open() throws IOException {
    try {
      return Shapefile.open(path, options, Log.WARNINGS);
    } catch (DataException | UsageException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private String typeName() {
    String layer = options.layer();
    return layer != null
        ? layer
        : String.valueOf(path.getFileName()).replaceFirst("(?i)(\\.shp)?(\\.zip)?$", "");
  }
}

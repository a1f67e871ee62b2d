package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.io.output.TemporaryFolder;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.sqlite.SQLiteConfig;

/** Writes a GeoPackage 1.3 of one layer, which is named after the file. */
public final class GeoPackageWriter implements LayerWriter {
  /** SQLite's 2,000 columns, less the key and the geometry. */
  private static final int MOST_FIELDS = 1998;

  /** "GPKG", the version, and the tables that the standard defines. */
  private static final String SCHEMA =
      """
      PRAGMA application_id = 0x47504B47;
      PRAGMA user_version = 10300;
      CREATE TABLE gpkg_spatial_ref_sys (
        srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
        organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
      CREATE TABLE gpkg_contents (
        table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
        description TEXT DEFAULT '',
        last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER,
        CONSTRAINT fk_gc_r_srs_id FOREIGN KEY (srs_id) REFERENCES gpkg_spatial_ref_sys(srs_id));
      CREATE TABLE gpkg_geometry_columns (
        table_name TEXT NOT NULL, column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
        srs_id INTEGER NOT NULL, z TINYINT NOT NULL, m TINYINT NOT NULL,
        CONSTRAINT pk_geom_cols PRIMARY KEY (table_name, column_name),
        CONSTRAINT uk_gc_table_name UNIQUE (table_name),
        CONSTRAINT fk_gc_tn FOREIGN KEY (table_name) REFERENCES gpkg_contents(table_name),
        CONSTRAINT fk_gc_srs FOREIGN KEY (srs_id) REFERENCES gpkg_spatial_ref_sys(srs_id))""";

  /** What SQLite keeps beside a database. Left there, an old one would be played into the new. */
  public static List<String> sidecars(String fileName) {
    return List.of(fileName + "-wal", fileName + "-shm", fileName + "-journal");
  }

  /** Refuses a file that holds anything but an older version of our layer. */
  @Override
  public void willReplace(Path existing) throws IOException {
    if (!ReadOnlyDatabase.isSqlite(existing)) {
      return;
    }
    // A fault of the temporary folder says nothing about the file.
    Sqlite.load();
    String advice = "; choose another name for the output, or delete the file yourself";
    List<List<String>> others;
    try (Connection database = new ReadOnlyDatabase(existing).connect()) {
      others =
          Sqlite.run(
              database,
              """
              SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND name <> ?
                COLLATE NOCASE AND lower(name) NOT GLOB 'gpkg_*' AND name NOT GLOB 'sqlite_*'
                AND name NOT GLOB 'rtree_*' ORDER BY 1""",
              layerName(String.valueOf(existing.getFileName())));
    } catch (SQLException | DataException e) {
      throw DataException.in(existing, "cannot be read, and may hold other layers" + advice, e);
    }
    if (!others.isEmpty()) {
      String names = Sqlite.listed(others.stream().map(row -> row.get(0)).toList());
      throw DataException.in(existing, "replacing it would destroy " + names + " in it" + advice);
    }
  }

  @Override
  public void write(Table table, String fileName, NamedStreams streams) throws IOException {
    if (table.fields().size() > MOST_FIELDS) {
      throw DataException.in(
          fileName, "a GeoPackage holds at most " + Words.count(MOST_FIELDS) + " fields; use .csv");
    }
    Path draft = createDraft();
    try {
      fill(draft, table, fileName);
      try (OutputStream out = streams.create(fileName)) {
        Files.copy(draft, out);
      }
    } catch (SQLException e) {
      throw TemporaryFolder.fault(new IOException(Sqlite.reason(e), e));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** SQLite cannot write to a stream. */
  private static Path createDraft() {
    try {
      Path draft = Files.createTempFile("octagon-hull", ".gpkg");
      draft.toFile().deleteOnExit();
      return draft;
    } catch (IOException e) {
      throw TemporaryFolder.fault(e);
    }
  }

  private static void fill(Path draft, Table table, String fileName)
      throws SQLException, IOException {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    config.setGetGeneratedKeys(false);
    try (Connection database = Sqlite.connect(draft, "mode=rw", config)) {
      database.setAutoCommit(false);
      for (String statement : SCHEMA.split(";", -1)) {
        Sqlite.run(database, statement);
      }
      int srsId = SpatialRefSys.write(database, table.crs());
      new StagedLayer(database, table, srsId).publish(layerName(fileName));
      database.commit();
    }
  }

  /** The standard and SQLite keep some beginnings for themselves. */
  private static String layerName(String fileName) {
    String stem = fileName.replaceFirst("\\.[^.]*$", "");
    return stem.matches("(?is)|(gpkg|sqlite|rtree)_.*") ? "hulls_" + stem : stem;
  }
}

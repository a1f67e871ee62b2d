package io.github.octagonhull.bench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files that are raced on. Each is written unless it exists; GDAL, DuckDB and gzip convert. */
record SightingFiles(Path folder, Sightings sightings) {
  private interface Maker {
    void write(Path draft) throws IOException;
  }

  Path csv() throws IOException {
    return made("csv", sightings::writeNarrow);
  }

  Path dated() throws IOException {
    return made("dated.csv", sightings::writeDated);
  }

  /** The CSV with its rows so many times over. */
  Path repeated(int copies) throws IOException {
    String script =
        "head -1 \"$0\" >\"$1\" && for i in $(seq $2); do tail -n +2 \"$0\"; done >>\"$1\"";
    return made(
        copies + "x.csv",
        draft -> TimedCommand.of("sh", "-c", script, csv(), draft, copies).nanos());
  }

  Path wideTsv() throws IOException {
    return made("tsv", sightings::writeWide);
  }

  Path parquet() throws IOException {
    return made("parquet", draft -> DuckDb.writeParquet(csv(), draft));
  }

  Path gzip() throws IOException {
    return made(
        "csv.gz",
        draft -> TimedCommand.of("sh", "-c", "gzip <\"$0\" >\"$1\"", csv(), draft).nanos());
  }

  /** In a format of GDAL's, with one layer called points. */
  Path converted(String extension) throws IOException {
    return made(
        extension,
        draft ->
            TimedCommand.of(
                    "ogr2ogr",
                    draft,
                    csv(),
                    "-nln",
                    "points",
                    "-a_srs",
                    "EPSG:4326",
                    "-oo",
                    "X_POSSIBLE_NAMES=lon",
                    "-oo",
                    "Y_POSSIBLE_NAMES=lat",
                    "-oo",
                    "KEEP_GEOM_COLUMNS=NO")
                .nanos());
  }

  private Path made(String extension, Maker maker) throws IOException {
    Path own = folder.resolve("r" + sightings.rows() + "_g" + sightings.groups() + "_" + extension);
    if (!Files.exists(own)) {
      Path draft = Files.createTempDirectory(folder, "draft");
      maker.write(draft.resolve("points." + extension));
      Files.move(draft, own);
    }
    return own.resolve("points." + extension);
  }
}

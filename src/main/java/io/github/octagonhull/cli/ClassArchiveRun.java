package io.github.octagonhull.cli;

import io.github.octagonhull.io.output.TemporaryFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A few tiny runs in a scratch folder. The launcher has the JVM archive the classes that they load,
 * and real runs start from that archive.
 */
final class ClassArchiveRun {
  private ClassArchiveRun() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory(Main.NAME);
    try {
      StringBuilder points = new StringBuilder("lon,lat,name\n0,0,alone\n");
      for (int i = 0; i < 300; i++) {
        points.append(i * 37 % 301 - 150.5).append(',').append(i * i % 83).append(",many\n");
      }
      Files.writeString(folder.resolve("points.csv"), points);
      convert(folder, "points.csv", "first.shp", "--crs=EPSG:4326");
      convert(folder, "points.csv", "chosen.csv", "--where=lon > -500 AND name <> 'x'");
      convert(folder, "first.shp", "first.shp.zip", "--buffer=1");
      convert(folder, "first.shp", "hulls.geojson", "--spherical");
      convert(folder, "first.shp", "projected.csv", "--to-crs=EPSG:3857");
      convert(folder, "hulls.geojson", "first.shp", "--force");
      convert(folder, "first.shp.zip", "hulls.csv", "--force");
      // Last, as it fails where SQLite cannot load, and the other formats should still be archived.
      if (run(folder, "first.shp", "hulls.gpkg", "--force")) {
        convert(folder, "hulls.gpkg", "hulls.csv", "--force");
      }
    } finally {
      TemporaryFolder.delete(folder);
    }
  }

  private static void convert(Path folder, String input, String output, String option)
      throws IOException {
    if (!run(folder, input, output, option)) {
      throw new IOException("failed: " + input + " to " + output);
    }
  }

  private static boolean run(Path folder, String input, String output, String option) {
    String[] args = {
      folder.resolve(input).toString(), folder.resolve(output).toString(), "--group-by=name", option
    };
    return Main.run(args, OutputStream.nullOutputStream(), System.err) == 0;
  }
}

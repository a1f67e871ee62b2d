package io.github.octagonhull.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.github.octagonhull.engine.HullJob;
import io.github.octagonhull.engine.HullRequest;
import io.github.octagonhull.engine.HullSettings;
import io.github.octagonhull.engine.HullTable;
import io.github.octagonhull.engine.Input;
import io.github.octagonhull.io.csv.CsvLayerWriter;
import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.io.geojson.GeoJsonWriter;
import io.github.octagonhull.io.shapefile.FeatureCursor;
import io.github.octagonhull.io.shapefile.Shapefile;
import io.github.octagonhull.io.shapefile.ShapefileWriter;
import io.github.octagonhull.io.text.Packing;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Every damaged file must give hulls that can be written, or a one-line error that names it: never
 * another exception, a hang or a huge allocation. A failure leaves its files on the disk. For a
 * long run: {@code mvn test -Dtest=MutationTest -Dmutations=20000 -Dmutations.seed=2}.
 */
class MutationTest {
  private static final int MUTATIONS = Integer.getInteger("mutations", 150);
  private static final long SEED = Long.getLong("mutations.seed", 1);
  private static final long MOST_ALLOCATED = 128L << 20;
  private static final int MOST_SECONDS = 30;
  private static final Warnings IGNORED = warning -> {};
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  @AfterEach
  void stopWorker() {
    worker.shutdownNow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cities.shp",
        "hulls.shp",
        "hulls.zip",
        "hulls.csv",
        "logger.csv",
        "utf16.csv",
        "grid.csv",
        "hulls.geojson",
        "sequence.geojson",
        "cities.geojson",
        "logger.csv.gz",
        "sequence.gz",
        "notes.zip",
        "darwin.zip",
        "described.zip",
        "hulls.gpkg",
        "mixed.parquet",
        "shapes.parquet",
        "snappy.parquet",
        "zstd.parquet",
        "pages-v2.parquet"
      })
  void damageGivesAResultOrOneLine(String name) throws Exception {
    Map<String, byte[]> sound = SoundFiles.of(name);
    for (Map.Entry<String, byte[]> file : sound.entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    zipIfLoose(name, sound.keySet());
    assertThat(convert(folder.resolve(name))).isPositive();

    List<String> names = new ArrayList<>(sound.keySet());
    names.addAll(sound.containsKey(name) ? List.of(name, name) : List.of());
    names.sort(null);
    Random random = new Random(31 * SEED + name.hashCode());
    int refused = 0;
    for (int i = 0; i < MUTATIONS; i++) {
      String victim = names.get(random.nextInt(names.size()));
      replace(folder.resolve(victim), new Damage(random).applyTo(sound.get(victim)));
      zipIfLoose(name, sound.keySet());
      // Without its index, a .shp is read another way.
      Path index = folder.resolve(name.replaceFirst("\\.\\w+$", ".shx"));
      boolean dropsIndex = random.nextInt(4) == 0 && Files.deleteIfExists(index);
      try {
        refused += worker.submit(() -> isRefused(name)).get(MOST_SECONDS, TimeUnit.SECONDS) ? 1 : 0;
      } catch (ExecutionException | TimeoutException e) {
        throw new AssertionError("mutation " + i + " of " + folder.resolve(victim), e);
      }
      replace(folder.resolve(victim), sound.get(victim));
      if (dropsIndex) {
        Files.write(index, sound.get(index.getFileName().toString()));
      }
    }
    assertThat(refused).as("damage that is fatal").isBetween(1, MUTATIONS - 1);
  }

  /** Files that are zipped after their damage get past the checksums. */
  private void zipIfLoose(String name, Set<String> files) throws IOException {
    if (!files.contains(name)) {
      List<Object> entries = new ArrayList<>();
      for (String file : files) {
        entries.addAll(List.of(file, Files.readAllBytes(folder.resolve(file))));
      }
      replace(folder.resolve(name), Packing.zip(entries.toArray()));
    }
  }

  /** Overwriting would make some file systems flush to the disk each time. */
  private static void replace(Path file, byte[] bytes) throws IOException {
    Files.deleteIfExists(file);
    Files.write(file, bytes);
  }

  private boolean isRefused(String name) throws IOException {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    boolean refused = false;
    try {
      convert(folder.resolve(name));
    } catch (DataException | UsageException e) {
      refused = true;
      assertThat(e.getMessage())
          .contains(name.substring(0, name.indexOf('.')))
          .hasLineCount(1)
          .hasSizeLessThan(1000)
          .doesNotContain("Exception", "java.");
    }
    assertThat(THREADS.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_ALLOCATED);
    return refused;
  }

  /** Hulls each feature with its fields, writes every format, and returns the number of hulls. */
  private static int convert(Path file) throws IOException {
    Input.Opener opener = warnings -> Format.of(file).open(file, ReadOptions.DEFAULTS, warnings);
    Input input = new Input(file.toString(), "", true, opener, IGNORED);
    HullSettings settings = HullSettings.of(HullOptions.defaults());
    HullRequest request = new HullRequest(settings, List.of(), true, null, null, false, 1);
    try (HullJob job = new HullJob(request, List.of(input), IGNORED)) {
      job.read();
      HullTable hulls = job.finish(false);
      Table table = new Table(hulls.table().fields(), Crs.unknown(), List.copyOf(hulls));
      for (LayerWriter writer :
          List.of(
              new CsvLayerWriter(IGNORED),
              new GeoJsonWriter(IGNORED),
              new ShapefileWriter(IGNORED))) {
        writer.write(table, file.getFileName().toString(), name -> OutputStream.nullOutputStream());
      }
      if (file.toString().endsWith(".shp")) {
        countFeatures(file);
      }
      return hulls.size();
    }
  }

  /** GeoTools' store reads a shapefile another way. */
  private static void countFeatures(Path file) throws IOException {
    try (Shapefile shapefile = Shapefile.open(file, ReadOptions.DEFAULTS, IGNORED)) {
      FeatureCursor cursor = shapefile.features(new GeometryFactory());
      long features = 0;
      while (cursor.next() != null) {
        features++;
      }
      assertThat(features).isEqualTo(shapefile.count());
    }
  }
}

package io.github.octagonhull.cli;

import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.HeldDiagnostics;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;

/** Reads the layer that hulls are cut to. */
final class MaskFile implements Batch.Taker {
  private final List<Geometry> shapes = new ArrayList<>();

  private MaskFile() {}

  /** The options with this file as their mask. */
  static HullOptions clip(HullOptions options, Path file, Warnings warnings) throws IOException {
    MaskFile mask = new MaskFile();
    HeldDiagnostics found = new HeldDiagnostics();
    Crs crs;
    try (BatchReader reader = Format.of(file).open(file, ReadOptions.DEFAULTS, found)) {
      for (BatchReader.Part part : reader.parts(new int[0], 1)) {
        part.read(new Batch(mask));
      }
      reader.finish();
      crs = reader.crs();
    } catch (UsageException e) {
      // The reader's advice would name an option that belongs to the input.
      throw e.cure() == Option.LAYER
          ? new UsageException(
              file
                  + ": has several layers, and --clip takes a file of one; copy it out with ogr2ogr mask.gpkg "
                  + file
                  + " LAYER")
          : e;
    }
    for (Diagnostic diagnostic : found.all()) {
      // A mask's text is never used.
      if (diagnostic.kind() != Diagnostic.Kind.ENCODING) {
        warnings.report(diagnostic);
      }
    }
    if (mask.skipped > 0) {
      String text =
          "skipped "
              + Words.count(mask.skipped, "record")
              + " of the mask whose geometry cannot be read";
      warnings.report(Diagnostic.doubt(Diagnostic.Kind.MASK, text).in(file));
    }
    try {
      return options.clip(mask.shapes, crs);
    } catch (IllegalArgumentException unusable) {
      throw DataException.in(file, String.valueOf(unusable.getMessage()), unusable);
    }
  }

  private long skipped;

  @Override
  public Consumer<Geometry> shapes() {
    return shapes::add;
  }

  @Override
  public void take(Batch batch) {
    for (Batch.Mark mark : batch.marks()) {
      skipped += mark.doubt().kind() == Diagnostic.Kind.NO_LOCATION ? 1 : 0;
    }
  }
}

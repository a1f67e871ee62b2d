package io.github.octagonhull.cli;

import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads the layer that hulls are cut to. */
final class MaskFile implements Sinks, PointSink {
  private final List<Geometry> shapes = new ArrayList<>();

  private MaskFile() {}

  /** The options with this file as their mask. */
  static HullOptions clip(HullOptions options, Path file, Warnings warnings) throws IOException {
    MaskFile mask = new MaskFile();
    try (BatchReader reader =
        Format.of(file).open(file, ReadOptions.DEFAULTS, ofShapes(warnings))) {
      reader.read(new int[0], mask);
      return options.clip(mask.shapes, reader.crs());
    } catch (IllegalArgumentException noPolygons) {
      throw DataException.in(file, String.valueOf(noPolygons.getMessage()), noPolygons);
    } catch (UsageException severalLayers) {
      // The reader's advice would name options that belong to the input.
      String cause = String.valueOf(severalLayers.getMessage());
      throw cause.contains("--layer")
          ? new UsageException(
              file
                  + ": has several layers, and --clip takes a file of one; copy it out with ogr2ogr mask.gpkg "
                  + file
                  + " LAYER")
          : severalLayers;
    }
  }

  /** A mask's text is never used, and {@code --encoding} is the input's. */
  private static Warnings ofShapes(Warnings warnings) {
    return new Warnings() {
      @Override
      public void doubtful(String message) {
        if (!message.contains("--encoding")) {
          warnings.doubtful(message);
        }
      }

      @Override
      public void notice(String message) {
        warnings.notice(message);
      }
    };
  }

  @Override
  public boolean wantsShapes() {
    return true;
  }

  @Override
  public PointSink sinkFor(List<@Nullable Object> values) {
    return this;
  }

  @Override
  public void addFeature(@Nullable Geometry geometry) {
    if (geometry != null) {
      shapes.add(geometry);
    }
  }

  /** A bare point masks nothing. */
  @Override
  public void add(double x, double y) {}

  @Override
  public void endFeature() {}
}

package io.github.octagonhull.geotools;

import io.github.octagonhull.io.output.OutputFiles;
import io.github.octagonhull.io.shapefile.ShapefileWriter;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Time;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Writes polygon features, such as the process's hulls, as a shapefile that appears whole or not at
 * all. A feature may have no geometry. Attributes of a type that a shapefile lacks become text.
 */
public final class ShapefileExport {
  private static final AffineTransformation SWAP_AXES = new AffineTransformation(0, 1, 0, 1, 0, 0);

  private final SimpleFeatureType type;
  private final List<AttributeDescriptor> attributes;
  private final boolean northFirst;

  private ShapefileExport(SimpleFeatureType type) {
    this.type = type;
    this.attributes = new ArrayList<>(type.getAttributeDescriptors());
    this.attributes.remove(type.getGeometryDescriptor());
    CoordinateReferenceSystem crs = type.getCoordinateReferenceSystem();
    this.northFirst = crs != null && CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST;
  }

  /**
   * Writes a new layer.
   *
   * @param shp a path that ends in {@code .shp}
   * @throws FileAlreadyExistsException if a file of that layer exists
   * @throws IOException if the disk is at fault, or a geometry is a point or a line
   */
  public static void write(SimpleFeatureCollection polygons, Path shp) throws IOException {
    List<String> names = new ArrayList<>(List.of(fileName(shp)));
    names.addAll(ShapefileWriter.sidecars(fileName(shp)));
    for (String name : names) {
      if (Files.exists(shp.resolveSibling(name))) {
        throw new FileAlreadyExistsException(
            shp.resolveSibling(name).toString(), null, "already exists; call replace instead");
      }
    }
    new ShapefileExport(polygons.getSchema()).save(polygons, shp, false);
  }

  /** As {@link #write}, but an existing layer gives way once the new one is complete. */
  public static void replace(SimpleFeatureCollection polygons, Path shp) throws IOException {
    new ShapefileExport(polygons.getSchema()).save(polygons, shp, true);
  }

  private void save(SimpleFeatureCollection polygons, Path shp, boolean force) throws IOException {
    String name = fileName(shp);
    OutputFiles.Rules rules = new OutputFiles.Rules(force, List.of(), Log.WARNINGS::notice);
    try (OutputFiles files = OutputFiles.open(shp, ShapefileWriter.sidecars(name), rules);
        SimpleFeatureIterator source = polygons.features()) {
      Stream<Feature> rows =
          Stream.iterate(source, SimpleFeatureIterator::hasNext, same -> same)
              .map(iterator -> toRow(iterator.next()));
      List<Field> fields = attributes.stream().map(ShapefileExport::toField).toList();
      Table table = new Table(fields, eastFirstCrs(), once(rows));
      new ShapefileWriter(Log.WARNINGS).write(table, name, files);
      files.commit();
    } catch (DataException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /**
   * A shapefile's x is east, whatever the features' CRS says, and so is that of any .prj we read.
   */
  private Crs eastFirstCrs() {
    Crs crs = Crs.of(type.getCoordinateReferenceSystem());
    return northFirst ? Crs.of(Crs.ofPrj(crs.prj().orElseThrow()).toGeoTools().orElseThrow()) : crs;
  }

  @SuppressWarnings("StreamToIterable") // A writer goes through a table's features once.
  private static Iterable<Feature> once(Stream<Feature> rows) {
    return rows::iterator;
  }

  private Feature toRow(SimpleFeature feature) {
    List<@Nullable Object> values = new ArrayList<>();
    for (AttributeDescriptor attribute : attributes) {
      values.add(toValue(feature.getAttribute(attribute.getLocalName()), attribute));
    }
    if (!(feature.getDefaultGeometry() instanceof Geometry shape) || shape.isEmpty()) {
      return new Feature(values, null);
    }
    if (!(shape instanceof Polygonal)) {
      throw new DataException(
          feature.getID() + " is a " + shape.getGeometryType() + "; only polygons can be written");
    }
    return new Feature(values, northFirst ? SWAP_AXES.transform(shape) : shape);
  }

  private static Field toField(AttributeDescriptor attribute) {
    FieldType type =
        isDay(attribute) ? FieldType.DATE : FieldType.of(attribute.getType().getBinding());
    return new Field(attribute.getLocalName(), type);
  }

  @SuppressWarnings("JavaUtilDate") // GeoTools hands us these.
  private static @Nullable Object toValue(@Nullable Object value, AttributeDescriptor attribute) {
    if (!(value instanceof Date date) || value instanceof Time) {
      return value;
    }
    return isDay(attribute) || date instanceof java.sql.Date
        ? new java.sql.Date(date.getTime()).toLocalDate()
        : date.toInstant();
  }

  private static boolean isDay(AttributeDescriptor attribute) {
    return attribute.getType().getBinding() == java.sql.Date.class;
  }

  private static String fileName(Path shp) {
    String name = String.valueOf(shp.getFileName());
    if (!name.toLowerCase(Locale.ROOT).endsWith(".shp")) {
      throw new IllegalArgumentException("a shapefile's name ends in .shp: " + shp);
    }
    return name;
  }
}

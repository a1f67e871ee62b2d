package io.github.octagonhull.io.parquet;

import io.github.octagonhull.io.parquet.LocationColumns.Form;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.HeldDiagnostics;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.location.Location;
import io.github.octagonhull.record.location.LocationReader;
import io.github.octagonhull.record.wkb.WkbRecords;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A Parquet file, or a folder of them, as one layer. Threads share it by row groups. */
public final class ParquetReader implements BatchReader {
  private final Path input;
  private final Warnings warnings;
  private final List<Source> sources = new ArrayList<>();
  private final List<Field> fields;
  private final List<String> unreadable;
  private final Map<String, @Nullable String> partitionsAbove;
  private final AtomicLong rowsDone = new AtomicLong();

  /** The part that speaks for the layer: the first that has locations. */
  private final Source first;

  private @Nullable ParquetScan[] scans = {};
  private long rows;
  private int rowGroups;

  /** A part, and the layer's rows that it holds. */
  private record Source(PartFile part, LocationColumns location, long firstRow, long endRow) {
    Crs crs() {
      return Objects.requireNonNullElse(location.crs(), Crs.unknown());
    }
  }

  private ParquetReader(Path input, ReadOptions options, Warnings warnings) throws IOException {
    this.input = input;
    this.warnings = warnings;
    List<PartFile> parts = PartFile.allOf(input);
    NamedLocations byName = new NamedLocations(parts.size() == 1, options);
    PartFields allFields = new PartFields();
    for (PartFile part : parts) {
      // Writers leave the metadata out of a part without rows, so it only counts if all are such.
      boolean isLastChance = sources.isEmpty() && part.equals(parts.get(parts.size() - 1));
      visit(
          part,
          file -> {
            if (file.rows() > 0 || isLastChance) {
              LocationColumns location = LocationColumns.find(part, file, options, byName);
              allFields.add(part, file, location);
              sources.add(new Source(part, location, rows, rows + file.rows()));
              rows += file.rows();
              rowGroups += file.groups();
            }
          });
    }
    fields = allFields.fields();
    unreadable = allFields.unreadable();
    partitionsAbove = PartFile.partitionsAbove(input);
    // A folder above the input may be anybody's, so it gives a field only if that is asked for.
    for (String partition : partitionsAbove.keySet()) {
      if (options.fields().stream().anyMatch(name -> Texts.areAlike(name, partition))
          && fields.stream().noneMatch(field -> Texts.areAlike(field.name(), partition))) {
        fields.add(new Field(partition, FieldType.TEXT));
      }
    }
    first = firstOfOneSystem();
  }

  private Source firstOfOneSystem() {
    List<Source> located =
        sources.stream().filter(source -> source.location.form() != Form.EMPTY).toList();
    Source model = (located.isEmpty() ? sources : located).get(0);
    for (Source source : located) {
      if (!source.equals(model) && !source.crs().isSameAs(model.crs())) {
        throw DataException.in(
            source.part.path(),
            ("is in another CRS than " + model.part.path() + "; name the parts one by one, with ")
                + Option.TO_CRS);
      }
    }
    if (model.location.crs() == null) {
      String text = "its CRS cannot be read, so it is unknown unless " + Option.CRS + " names it";
      warnings.report(Diagnostic.notice(Diagnostic.Kind.COORDINATE_SYSTEM, text).in(input));
    }
    return model;
  }

  /** Reads every footer, and keeps no file open. */
  public static BatchReader open(Path input, ReadOptions options, Warnings warnings)
      throws IOException {
    return new ParquetReader(input, options, warnings);
  }

  /** The file, or the parts in the folder. */
  public static List<Path> filesOf(Path input) throws IOException {
    return PartFile.allOf(input).stream().map(PartFile::path).toList();
  }

  private static void visit(PartFile part, Consumer<ParquetFile> visitor) throws IOException {
    try (FileChannel channel = FileChannel.open(part.path())) {
      visitor.accept(new ParquetFile(channel));
    } catch (DataException e) {
      throw e.orIn(part.path());
    }
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public List<String> unreadableFields() {
    return unreadable;
  }

  @Override
  public Crs crs() {
    return first.crs();
  }

  @Override
  public boolean isNamedAsDegrees() {
    Location named = first.location.named();
    return named != null && named.areDegrees();
  }

  @Override
  public List<String> locationColumns() {
    return first.location.shownNames();
  }

  @Override
  public String adviceOnLocation() {
    Location named = first.location.named();
    return named == null ? "" : named.advice();
  }

  @Override
  public List<Part> parts(int[] columns, int most) {
    int count = Math.max(1, Math.min(most, rowGroups));
    scans = new ParquetScan[count];
    rowsDone.set(0);
    List<Part> shares = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int share = i;
      shares.add(
          batch -> {
            ParquetScan scan = new ParquetScan(batch);
            scans[share] = scan;
            long from = rows * share / count;
            long to = rows * (share + 1) / count;
            for (Source source : sources) {
              if (source.firstRow < to && source.endRow > from) {
                visit(source.part, file -> read(source, file, scan, batch, columns, from, to));
              }
            }
            return scan.rows();
          });
    }
    return shares;
  }

  /** Reads the row groups whose middle row is in a range of the layer's. */
  private void read(
      Source source,
      ParquetFile file,
      ParquetScan scan,
      Batch batch,
      int[] columns,
      long from,
      long to) {
    if (file.rows() != source.endRow - source.firstRow) {
      throw new DataException("was changed while it was being read; run again");
    }
    Map<String, @Nullable String> partitions = new LinkedHashMap<>(partitionsAbove);
    partitions.putAll(source.part.partitions());
    RowGroup place = new RowGroup(file);
    RowGroupCells cells =
        new RowGroupCells(place, fields, PartFields.of(file, source.location), partitions);
    batch.setColumns(cells);
    Columns named = source.location.namedCells(place, file, source.part);
    for (int group = 0; group < file.groups(); group++) {
      long start = file.rowsBefore(group);
      long size = file.rowsBefore(group + 1) - start;
      long middle = source.firstRow + start + size / 2;
      if (size > 0 && from <= middle && middle < to) {
        place.moveTo(group);
        for (int column : columns) {
          cells.prepare(column);
        }
        scan.read(place, size, start, source.location, named);
        rowsDone.addAndGet(size);
      }
    }
  }

  @Override
  public void finish() {
    HeldDiagnostics found = new HeldDiagnostics();
    NavigableSet<Integer> srids = new TreeSet<>();
    Map<Location, List<LocationReader>> readers = new LinkedHashMap<>();
    for (ParquetScan each : scans) {
      ParquetScan scan = Objects.requireNonNull(each);
      srids.addAll(scan.geometries.srids());
      if (scan.geometries.metArcs()) {
        found.report(WkbRecords.ARCS.in(input));
      }
      for (Map.Entry<Location, LocationReader> used : scan.readers.entrySet()) {
        readers.computeIfAbsent(used.getKey(), unused -> new ArrayList<>()).add(used.getValue());
        srids.add(used.getValue().srid());
      }
    }
    readers.forEach((location, inOrder) -> location.finish(inOrder, found));
    srids.remove(0);
    if (srids.size() > 1) {
      throw DataException.in(
          input,
          ("has geometries in SRID " + srids.first() + " and in " + srids.last())
              + "; transform them to one system first");
    }
    found.giveTo(warnings);
  }

  @Override
  public double progress() {
    return (double) rowsDone.get() / Math.max(1, rows);
  }

  @Override
  public void close() {}
}

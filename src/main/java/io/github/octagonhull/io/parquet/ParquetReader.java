package io.github.octagonhull.io.parquet;

import io.github.octagonhull.io.GroupEstimate;
import io.github.octagonhull.io.HeldWarnings;
import io.github.octagonhull.io.csv.SpelledCells;
import io.github.octagonhull.io.csv.SpelledPoints;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A Parquet file, or a folder of them, as one layer. Threads share it by row groups. */
public final class ParquetReader implements BatchReader {
  /** Fewer rows cannot hold so many groups that a copy for each thread would matter. */
  private static final int MANY_ROWS = 100_000;

  private final Path input;
  private final ReadOptions options;
  private final Warnings warnings;
  private final List<PartFile> parts;
  private final long[] rowsBefore;
  private final List<Field> fields;
  private final PartFields allFields = new PartFields();
  private final AtomicLong rowsDone = new AtomicLong();

  /** Threads that meet the same thing say it once, and in the same order on every run. */
  private final HeldWarnings heard =
      new HeldWarnings(new ConcurrentSkipListSet<>(), new ConcurrentSkipListSet<>());

  private final NavigableSet<Integer> srids = new ConcurrentSkipListSet<>();
  private Crs crs = Crs.unknown();
  private boolean isNamedAsDegrees;
  private int rowGroups;

  /** Settled by the first part that has its locations in text, so that all are read alike. */
  private @Nullable SpelledCells textCells;

  private String textColumn = "";
  private boolean hasOtherForm;

  private ParquetReader(Path input, ReadOptions options, Warnings warnings) throws IOException {
    this.input = input;
    this.options = options;
    this.warnings = warnings;
    this.parts = PartFile.allOf(input);
    this.rowsBefore = new long[parts.size() + 1];
    for (int i = 0; i < parts.size(); i++) {
      int part = i;
      visit(part, (file, location) -> survey(part, file, location));
    }
    this.fields = allFields.fields();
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

  private void visit(int part, BiConsumer<ParquetFile, LocationColumns> visitor)
      throws IOException {
    Path path = parts.get(part).path();
    try (FileChannel channel = FileChannel.open(path)) {
      ParquetFile file = new ParquetFile(channel);
      visitor.accept(file, LocationColumns.find(path, file, options));
    } catch (DataException e) {
      throw e.orIn(path);
    }
  }

  private void survey(int part, ParquetFile file, LocationColumns location) {
    boolean isText = location.form() == LocationColumns.Form.TEXT;
    Crs own =
        isText
            ? surveyText(part, file, location)
            : Objects.requireNonNullElse(location.crs(), Crs.unknown());
    hasOtherForm |= !isText && file.rows() > 0;
    if (part == 0) {
      crs = own;
      if (location.names() != null) {
        isNamedAsDegrees |= location.names().isNamedAsDegrees();
        location.names().explain(input, warnings);
      }
      if (location.crs() == null) {
        warnings.notice(input + ": its CRS has no code, so it is unknown unless --crs names it");
      }
    } else if (file.rows() > 0 && !own.isSameAs(crs)) {
      throw new DataException(
          ("is in another CRS than " + parts.get(0).path() + "; name the parts one by one, with")
              + " --to-crs");
    }
    allFields.add(parts.get(part), file, location);
    rowsBefore[part + 1] = rowsBefore[part] + file.rows();
    rowGroups += file.groups();
  }

  /** Gives the part's system. */
  private Crs surveyText(int part, ParquetFile file, LocationColumns location) {
    String column = location.x().name();
    if (textCells == null) {
      textCells = location.cellSpelling(input, file, parts.get(part));
      textColumn = column;
      if (textCells == null) {
        return crs;
      }
      isNamedAsDegrees |= textCells.areDegrees();
      crs = hasOtherForm ? crs : textCells.crs();
    } else if (!column.equalsIgnoreCase(textColumn)) {
      // The name may say which number comes first.
      throw new DataException(
          ("has its locations in " + Texts.quoted(column) + ", but an earlier part in ")
              + (Texts.quoted(textColumn) + "; name the parts one by one"));
    }
    return textCells.crs();
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public List<String> unreadableFields() {
    return allFields.unreadable();
  }

  @Override
  public Crs crs() {
    return crs;
  }

  @Override
  public boolean isNamedAsDegrees() {
    return isNamedAsDegrees;
  }

  @Override
  public long read(int[] columns, Sinks sinks) throws IOException {
    return scan(new ParquetScan(columns, sinks, false, rowsDone, textCells), 0, rows());
  }

  @Override
  public List<SinkPart> split(int[] columns, int most) throws IOException {
    int useful = Math.max(1, Math.min(most, rowGroups));
    int count = useful > 1 && rows() > MANY_ROWS ? readers(columns, useful) : useful;
    List<SinkPart> shares = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long from = rows() * i / count;
      long to = rows() * (i + 1) / count;
      shares.add(
          sinks -> scan(new ParquetScan(columns, sinks, true, rowsDone, textCells), from, to));
    }
    return shares;
  }

  /** Judges by the first rows. If those mislead, the file is sorted, and threads share no group. */
  private int readers(int[] columns, int most) throws IOException {
    List<Long> hashes = new ArrayList<>();
    visit(
        0,
        (file, location) -> {
          RowGroupCells cells = new RowGroupCells(fields, parts.get(0), file, location);
          if (file.groups() > 0) {
            cells.moveTo(0);
          }
          for (long row = 0; row < Math.min(cells.rows(), GroupEstimate.SAMPLE); row++) {
            long hash = 0;
            for (int column : columns) {
              hash = hash * 0x9E3779B97F4A7C15L + Objects.hashCode(cells.value(column, row));
            }
            hashes.add(hash);
          }
        });
    long groups = GroupEstimate.of(hashes.stream().mapToLong(Long::longValue).toArray(), rows());
    return GroupEstimate.readers(groups, rows(), most);
  }

  /** Reads the row groups whose middle row is in a range. */
  private long scan(ParquetScan scan, long from, long to) throws IOException {
    for (int i = 0; i < parts.size(); i++) {
      int part = i;
      if (rowsBefore[part] < to && rowsBefore[part + 1] > from) {
        visit(part, (file, location) -> scanFile(scan, part, file, location, from, to));
      }
    }
    scan.explain(input, heard);
    srids.addAll(scan.srids());
    if (srids.size() > 1) {
      throw DataException.in(
          input,
          ("has geometries in SRID " + srids.first() + " and in " + srids.last())
              + "; transform them to one system first");
    }
    return scan.index();
  }

  private void scanFile(
      ParquetScan scan, int part, ParquetFile file, LocationColumns location, long from, long to) {
    if (file.rows() != rowsBefore[part + 1] - rowsBefore[part]) {
      throw new DataException("was changed while it was being read; run again");
    }
    RowGroupCells cells = new RowGroupCells(fields, parts.get(part), file, location);
    SpelledPoints spelling = location.spelling(file, parts.get(part));
    for (int group = 0; group < file.groups(); group++) {
      long first = file.rowsBefore(group);
      long end = file.rowsBefore(group + 1);
      long middle = rowsBefore[part] + (first + end) / 2;
      if (first < end && from <= middle && middle < to) {
        cells.moveTo(group);
        scan.read(cells, location, spelling, first);
      }
    }
  }

  private long rows() {
    return rowsBefore[parts.size()];
  }

  @Override
  public double progress() {
    return (double) rowsDone.get() / Math.max(1, rows());
  }

  @Override
  public void close() {
    heard.doubts().forEach(warnings::doubtful);
    heard.notices().forEach(warnings::notice);
  }
}

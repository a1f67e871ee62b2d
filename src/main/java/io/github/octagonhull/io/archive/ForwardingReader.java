package io.github.octagonhull.io.archive;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reader that leaves to another all that it does not override. */
abstract class ForwardingReader implements BatchReader {
  abstract BatchReader reader();

  @Override
  public void expect(@Nullable List<String> names) {
    reader().expect(names);
  }

  @Override
  public List<Field> fields() {
    return reader().fields();
  }

  @Override
  public List<String> unreadableFields() {
    return reader().unreadableFields();
  }

  @Override
  public Crs crs() {
    return reader().crs();
  }

  @Override
  public boolean isNamedAsDegrees() {
    return reader().isNamedAsDegrees();
  }

  @Override
  public List<String> locationColumns() {
    return reader().locationColumns();
  }

  @Override
  public String adviceOnLocation() {
    return reader().adviceOnLocation();
  }

  @Override
  public List<Part> parts(int[] columns, int most) throws IOException {
    return reader().parts(columns, most);
  }

  @Override
  public void finish() throws IOException {
    reader().finish();
  }

  @Override
  public long read(int[] columns, Sinks sinks) throws IOException {
    return reader().read(columns, sinks);
  }

  @Override
  public List<SinkPart> split(int[] columns, int most) throws IOException {
    return reader().split(columns, most);
  }

  @Override
  public double progress() {
    return reader().progress();
  }
}

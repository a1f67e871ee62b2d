package io.github.octagonhull.io.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** A disk that fails over a range of steps. One that never works again is what a kill leaves. */
final class FaultyDisk extends DiskOperations {
  private final int firstFault;
  private final int lastFault;
  private final boolean hasLinks;
  private final IOException fault;
  private int steps;

  FaultyDisk(int firstFault, int lastFault, boolean hasLinks, IOException fault) {
    this.firstFault = firstFault;
    this.lastFault = lastFault;
    this.hasLinks = hasLinks;
    this.fault = fault;
  }

  static FaultyDisk killedAt(int step, boolean hasLinks) {
    return new FaultyDisk(step, Integer.MAX_VALUE, hasLinks, new IOException("killed"));
  }

  boolean failed() {
    return steps > firstFault;
  }

  private void step() throws IOException {
    int step = steps++;
    if (step >= firstFault && step <= lastFault) {
      throw step == firstFault ? fault : new IOException(fault.getMessage());
    }
  }

  @Override
  void createFolder(Path folder) throws IOException {
    step();
    super.createFolder(folder);
  }

  @Override
  FileChannel createFile(Path file) throws IOException {
    step();
    return super.createFile(file);
  }

  @Override
  void write(FileChannel file, ByteBuffer bytes) throws IOException {
    step();
    file.write(ByteBuffer.wrap(new byte[] {bytes.get()}));
    step();
    super.write(file, bytes);
  }

  @Override
  void sync(FileChannel file) throws IOException {
    step();
  }

  @Override
  void settle(Path folder) {}

  @Override
  void link(Path file, Path secondName) throws IOException {
    if (!hasLinks) {
      throw new UnsupportedOperationException();
    }
    step();
    super.link(file, secondName);
  }

  @Override
  void copy(Path file, Path copy) throws IOException {
    step();
    super.copy(file, copy);
  }

  @Override
  void move(Path from, Path to) throws IOException {
    step();
    super.move(from, to);
  }

  @Override
  void delete(Path path) throws IOException {
    step();
    super.delete(path);
  }
}

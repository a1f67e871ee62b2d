package io.github.octagonhull.io;

import io.github.octagonhull.record.Feature;
import java.io.IOException;

/** Turns a block of consecutive rows into a format's bytes, for {@link ParallelEncoding}. */
public interface BlockEncoder {
  /** Encodes a row, counted from 0. Any thread may call it, so it changes nothing shared. */
  void add(int row, Feature feature);

  /** Adds the block to the output, on the writer's own thread, and is then empty for another. */
  void append() throws IOException;
}

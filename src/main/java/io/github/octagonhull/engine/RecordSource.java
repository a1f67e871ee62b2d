package io.github.octagonhull.engine;

import io.github.octagonhull.layer.InputRecord;
import io.github.octagonhull.record.Batch;

/** Names a batch's records, for corners and messages. It is asked for few. */
interface RecordSource {
  /** The record at a position of a batch, with its attributes if they are wanted. */
  InputRecord recordAt(Batch batch, int position, boolean withValues);

  /** How many lines of text came before this part. It is asked only once all is read. */
  default long linesBefore() {
    return 0;
  }
}

package io.github.octagonhull.io.parquet;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Words;
import org.jspecify.annotations.Nullable;

/** What can be wrong with a file, whose name the reader adds. */
final class ParquetFaults {
  private static final long MOST_PAGE_BYTES =
      Math.min(Runtime.getRuntime().maxMemory() / 8, 1 << 30);

  private ParquetFaults() {}

  static DataException damaged(@Nullable Throwable cause) {
    return new DataException("is cut short or damaged; copy or download it again", cause);
  }

  static void require(boolean sound) {
    if (!sound) {
      throw damaged(null);
    }
  }

  static DataException unsupported(String what) {
    return new DataException(what + ", which is not read; write it again with the usual settings");
  }

  /** The size of something that has to be in memory whole, as a page or the footer does. */
  static int held(long bytes) {
    require(bytes >= 0);
    if (bytes > MOST_PAGE_BYTES) {
      throw new DataException(
          ("has a page or footer of " + Words.count(bytes >> 20) + " MiB, over an eighth of the")
              + " heap or 1 GiB; write it with smaller pages, or raise -Xmx in JAVA_OPTS");
    }
    return (int) bytes;
  }
}

package io.github.octagonhull.io.shapefile;

import java.io.IOException;
import java.util.function.Predicate;

/**
 * Where the rows of a .dbf lie.
 *
 * @param start the position of the first
 * @param stride the bytes of each, the first of which marks a deleted row
 */
record DbfRows(OpenFile file, int start, int stride, long count) {
  /** Brings a row into a window, and gives its index there. */
  int fetch(FileWindow window, long row) throws IOException {
    return fetch(window, row, 1);
  }

  /** The same for several rows. */
  int fetch(FileWindow window, long first, int rows) throws IOException {
    return window.fetch(start + first * stride, rows * stride);
  }

  static boolean isDeleted(FileWindow window, int row) {
    return window.unsignedByte(row) == '*';
  }

  /** A cell's bytes up to the first NUL, less the blanks that pad them. */
  static byte[] cell(FileWindow window, int start, int width) {
    int length = 0;
    for (int i = 0; i < width && window.unsignedByte(start + i) != 0; i++) {
      if (window.unsignedByte(start + i) != ' ') {
        length = i + 1;
      }
    }
    return window.copy(start, length);
  }

  /** Whether the test holds for a column's cell in every row that is not deleted. */
  boolean allCells(int offset, int width, Predicate<byte[]> test) throws IOException {
    FileWindow window = new FileWindow(file);
    for (long row = 0; row < count; row++) {
      int at = fetch(window, row);
      if (!isDeleted(window, at) && !test.test(cell(window, at + offset, width))) {
        return false;
      }
    }
    return true;
  }
}

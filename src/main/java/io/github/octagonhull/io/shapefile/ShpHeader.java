package io.github.octagonhull.io.shapefile;

import java.io.IOException;

/**
 * What we use of the header of a .shp. Its bounding box is too often wrong to be among it.
 *
 * @param declaredSize what the header says the file's size is
 */
record ShpHeader(ShapeType type, long declaredSize) {
  static final int BYTES = 100;
  static final int FILE_CODE = 9994;

  /** A record starts with its number and its length, and an index entry is as long. */
  static final int ENTRY_BYTES = 8;

  static ShpHeader read(OpenFile shp) throws IOException {
    FileWindow window = new FileWindow(shp);
    int at = window.fetch(0, (int) Math.min(BYTES, shp.size()));
    if (shp.size() == 0) {
      throw shp.fault("is empty; copy or export the layer again");
    }
    if (shp.size() < Integer.BYTES || window.bigEndianInt(at) != FILE_CODE) {
      throw shp.fault("is not a shapefile; check that its extension matches what it holds");
    }
    if (shp.size() < BYTES) {
      throw shp.fault("is cut short inside its header; copy or export the layer again");
    }
    long code = window.unsignedInt(at + 32);
    ShapeType type = ShapeType.of(code);
    if (type == null) {
      throw shp.fault("has the unknown shape type " + code + "; export the layer again");
    }
    return new ShpHeader(type, window.extent(at + 24));
  }
}

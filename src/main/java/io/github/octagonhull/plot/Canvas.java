package io.github.octagonhull.plot;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A picture format. Units are CSS pixels, and y runs down. */
interface Canvas {
  /**
   * How text is set.
   *
   * @param anchor the share of its width that lies left of its position: 0, 0.5 or 1
   * @param halo whether a rim of paper lifts it off what lies beneath
   */
  record Type(double size, boolean bold, double anchor, boolean halo) {}

  void fill(Path2D area, int colour, double opacity);

  /** The dashes are lengths of line and gap in turn. */
  void stroke(Path2D line, int colour, double width, List<Integer> dashes);

  default void stroke(Path2D line, int colour, double width) {
    stroke(line, colour, width, List.of());
  }

  void dot(double x, double y, double radius, int colour, double opacity);

  /** Sets text on the baseline y. */
  void text(String text, double x, double y, Type type, int colour);

  double width(String text, Type type);

  void writeTo(OutputStream out) throws IOException;
}

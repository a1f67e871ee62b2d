package io.github.octagonhull.plot;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import java.awt.geom.Path2D;
import java.math.BigDecimal;
import org.locationtech.jts.geom.Envelope;

/** A round distance on the ground, as long as it is from west to east in the middle of the map. */
record ScaleBar(double pixels, String label) {
  private static final double MOST_PIXELS = 200;

  /** Its label is empty if the scale is unknown. */
  static ScaleBar of(Viewport view, Crs crs) {
    Envelope shown = view.shown();
    double metresPerPixel =
        GroundScale.atCentre(shown, crs) * shown.getWidth() / view.panel().getWidth();
    double most = MOST_PIXELS * metresPerPixel;
    if (!(most > 0.01 && most < 1e8)) {
      return new ScaleBar(0, "");
    }
    int exponent = (int) Math.floor(Math.log10(most));
    double lead = most / Math.pow(10, exponent);
    double metres = BigDecimal.valueOf(lead >= 5 ? 5 : lead >= 2 ? 2 : 1, -exponent).doubleValue();
    String label =
        metres >= 1000 ? Words.count((long) metres / 1000) + " km" : Texts.exact(metres) + " m";
    if (GroundScale.varies(shown, crs)) {
      label += crs.isInDegrees() ? " at " + latitude(shown.centre().y) : " at the map's centre";
    }
    return new ScaleBar(metres / metresPerPixel, label);
  }

  private static String latitude(double degrees) {
    long whole = Math.round(degrees);
    return whole == 0 ? "the equator" : Math.abs(whole) + (whole > 0 ? "°N" : "°S");
  }

  void draw(Canvas canvas, double left, double baseline) {
    if (!label.isEmpty()) {
      Path2D bar = new Path2D.Double();
      bar.moveTo(left, baseline - 7);
      bar.lineTo(left, baseline);
      bar.lineTo(left + pixels, baseline);
      bar.lineTo(left + pixels, baseline - 7);
      canvas.stroke(bar, Palette.INK, 1.2);
      canvas.text(label, left + pixels + 8, baseline, Legend.TYPE, Palette.INK);
    }
  }
}

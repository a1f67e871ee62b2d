package io.github.octagonhull.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws with Java 2D, at twice the nominal size so that it is sharp on any screen. */
final class PngCanvas implements Canvas {
  private static final int SCALE = 2;

  private final BufferedImage image;
  private final Graphics2D pen;

  PngCanvas(int width, int height) {
    image = new BufferedImage(SCALE * width, SCALE * height, BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    pen.scale(SCALE, SCALE);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    pen.setColor(new Color(Palette.PAPER));
    pen.fillRect(0, 0, width, height);
    // Where fonts are missing, fail now.
    width("0", new Type(10, false, 0, false));
  }

  @Override
  public void fill(Path2D area, int colour, double opacity) {
    paint(area, colour, opacity);
  }

  @Override
  public void stroke(Path2D line, int colour, double width, List<Integer> dashes) {
    paint(outline(line, width, dashes), colour, 1);
  }

  @Override
  public void dot(double x, double y, double radius, int colour, double opacity) {
    paint(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), colour, opacity);
  }

  @Override
  public void text(String text, double x, double y, Type type, int colour) {
    if (text.isEmpty()) {
      return;
    }
    TextLayout layout = layout(text, type);
    double left = x - type.anchor() * layout.getAdvance();
    Shape letters = layout.getOutline(AffineTransform.getTranslateInstance(left, y));
    if (type.halo()) {
      paint(outline(letters, 3, List.of()), Palette.PAPER, 0.85);
    }
    paint(letters, colour, 1);
  }

  @Override
  public double width(String text, Type type) {
    return text.isEmpty() ? 0 : layout(text, type).getAdvance();
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    try (ImageOutputStream inMemory = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", inMemory);
    }
  }

  private TextLayout layout(String text, Type type) {
    Font font = new Font(Font.SANS_SERIF, type.bold() ? Font.BOLD : Font.PLAIN, 1);
    return new TextLayout(text, font.deriveFont((float) type.size()), pen.getFontRenderContext());
  }

  private static Shape outline(Shape line, double width, List<Integer> dashes) {
    float[] pattern = new float[dashes.size()];
    for (int i = 0; i < pattern.length; i++) {
      pattern[i] = dashes.get(i);
    }
    int round = BasicStroke.CAP_ROUND;
    return new BasicStroke(
            (float) width, round, BasicStroke.JOIN_ROUND, 1, dashes.isEmpty() ? null : pattern, 0)
        .createStrokedShape(line);
  }

  private void paint(Shape shape, int colour, double opacity) {
    pen.setColor(new Color((int) Math.round(255 * opacity) << 24 | colour, true));
    pen.fill(shape);
  }
}

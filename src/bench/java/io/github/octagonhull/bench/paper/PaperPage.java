package io.github.octagonhull.bench.paper;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** docs/paper.md: its prose is kept, and what stands between a pair of markers is replaced. */
final class PaperPage {
  private static final int PANEL_WIDTH = 500;
  private static final int PANEL_HEIGHT = 400;

  private final Path file;
  private final Path pictures;
  private String text;

  PaperPage(Path file, Path pictures) throws IOException {
    this.file = file;
    this.pictures = pictures;
    this.text = Files.readString(file);
  }

  void fill(String name, Object content) {
    String opening = "<!-- " + name + " -->";
    int from = text.indexOf(opening);
    int to = text.indexOf("<!-- end -->", from);
    if (from < 0 || to < 0) {
      throw new IllegalStateException(file + " lacks " + opening + " or its <!-- end -->");
    }
    text = text.substring(0, from) + opening + "\n\n" + content + "\n\n" + text.substring(to);
  }

  /** Draws an even number of panels, two to a row. */
  void draw(String name, PlotPanel... panels) throws IOException {
    BufferedImage image =
        new BufferedImage(
            2 * PANEL_WIDTH, panels.length / 2 * PANEL_HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    for (int k = 0; k < panels.length; k++) {
      Rectangle area =
          new Rectangle(k % 2 * PANEL_WIDTH, k / 2 * PANEL_HEIGHT, PANEL_WIDTH, PANEL_HEIGHT);
      panels[k].chart().draw(graphics, area);
    }
    graphics.dispose();
    ImageIO.write(image, "png", pictures.resolve(name + ".png").toFile());
  }

  void save() throws IOException {
    Files.writeString(file, text);
  }
}

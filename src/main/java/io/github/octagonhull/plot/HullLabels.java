package io.github.octagonhull.plot;

import io.github.octagonhull.message.Texts;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Names each group inside its hull where the name fits, or beside it if the groups are few. */
final class HullLabels {
  private static final int FEW = 30;
  private static final int MOST_TRIED = 400;
  private static final int LABEL_CHARS = 32;
  private static final int GRID = 15;

  /** Among more dots than this, a label hides some wherever it goes. */
  private static final int FEW_DOTS = 2000;

  private final Canvas canvas;
  private final Rectangle2D panel;
  private final List<Outline> outlines;
  private final List<Point2D> dots;
  private final boolean areFew;
  private final Canvas.Type type;
  private final List<Rectangle2D> taken = new ArrayList<>();

  /** A hull as it lies in the picture, with the bounds of all of it and of its largest part. */
  record Outline(
      PlotContent.Hull hull,
      Symbology.Symbol symbol,
      Path2D path,
      Rectangle2D bounds,
      Rectangle2D mainPart) {}

  HullLabels(Canvas canvas, Rectangle2D panel, List<Outline> outlines, List<Point2D> dots) {
    this.dots = dots.size() <= FEW_DOTS ? dots : List.of();
    this.canvas = canvas;
    this.panel = panel;
    this.outlines = outlines.subList(0, Math.min(MOST_TRIED, outlines.size()));
    this.areFew = outlines.stream().map(outline -> outline.hull.key()).distinct().count() <= FEW;
    this.type = new Canvas.Type(areFew ? 12.5 : 9.5, true, 0.5, true);
  }

  /** Hulls of one key that overlap, such as its percents, share a label. */
  void draw() {
    List<Outline> named = new ArrayList<>();
    for (Outline outline : outlines) {
      String key = outline.hull.key();
      Rectangle2D near = roomy(outline.bounds);
      if (!key.isBlank()
          && named.stream()
              .noneMatch(n -> n.hull.key().equals(key) && roomy(n.bounds).intersects(near))
          && place(Texts.oneLine(key, LABEL_CHARS), outline)) {
        named.add(outline);
      }
    }
  }

  private static Rectangle2D roomy(Rectangle2D box) {
    return box(box.getCenterX(), box.getCenterY(), box.getWidth() + 8, box.getHeight() + 8);
  }

  private boolean place(String label, Outline outline) {
    double width = canvas.width(label, type) + 2;
    double height = type.size() + 1;
    List<Rectangle2D> places = inside(outline, width, height);
    if (areFew) {
      places.addAll(beside(outline.mainPart, width, height));
    }
    for (Rectangle2D place : places) {
      if (panel.contains(place) && taken.stream().noneMatch(place::intersects)) {
        int colour = Palette.darker(outline.symbol.colour());
        canvas.text(label, place.getCenterX(), place.getMaxY() - 0.2 * height, type, colour);
        taken.add(box(place.getCenterX(), place.getCenterY(), width + 6, height + 4));
        return true;
      }
    }
    return false;
  }

  /**
   * The best first: clear of other hulls, so that it is plain whose it is; then of dots; then
   * central.
   */
  private List<Rectangle2D> inside(Outline outline, double width, double height) {
    record Place(Rectangle2D box, long crowd, long hidden) {}
    Rectangle2D bounds = outline.bounds;
    List<Place> places = new ArrayList<>();
    double sumX = 0;
    double sumY = 0;
    for (int cell = 0; cell < GRID * GRID && bounds.getWidth() > width; cell++) {
      int row = cell / GRID;
      double x = bounds.getMinX() + bounds.getWidth() * (cell % GRID + 0.5) / GRID;
      double y = bounds.getMinY() + bounds.getHeight() * (row + 0.5) / GRID;
      Rectangle2D box = box(x, y, width, height);
      if (outline.path.contains(box)) {
        long crowd =
            outlines.stream()
                .filter(other -> !other.hull.key().equals(outline.hull.key()) && covers(other, box))
                .count();
        places.add(new Place(box, crowd, dots.stream().filter(roomy(box)::contains).count()));
        sumX += x;
        sumY += y;
      }
    }
    double middleX = sumX / Math.max(1, places.size());
    double middleY = sumY / Math.max(1, places.size());
    places.sort(
        Comparator.comparingLong(Place::crowd)
            .thenComparingLong(Place::hidden)
            .thenComparingDouble(
                p -> Math.hypot(p.box.getCenterX() - middleX, p.box.getCenterY() - middleY)));
    return new ArrayList<>(places.stream().map(Place::box).toList());
  }

  private static boolean covers(Outline outline, Rectangle2D box) {
    return outline.bounds.intersects(box) && outline.path.intersects(box);
  }

  private static List<Rectangle2D> beside(Rectangle2D bounds, double width, double height) {
    double x = bounds.getCenterX();
    double y = bounds.getCenterY();
    List<Rectangle2D> places = new ArrayList<>();
    if (bounds.getWidth() > width && bounds.getHeight() > height) {
      places.add(box(x, y, width, height));
    }
    places.add(box(x, bounds.getMinY() - height / 2 - 5, width, height));
    places.add(box(x, bounds.getMaxY() + height / 2 + 5, width, height));
    places.add(box(bounds.getMaxX() + width / 2 + 6, y, width, height));
    places.add(box(bounds.getMinX() - width / 2 - 6, y, width, height));
    return places;
  }

  private static Rectangle2D box(double centreX, double centreY, double width, double height) {
    return new Rectangle2D.Double(centreX - width / 2, centreY - height / 2, width, height);
  }
}

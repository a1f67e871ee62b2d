package io.github.octagonhull.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.message.Texts;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes SVG, for which no fonts need be installed. */
final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();

  SvgCanvas(int width, int height) {
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    set("width", width).set("height", height).set("viewBox", "0 0 " + width + " " + height);
    set("font-family", "Helvetica, Arial, sans-serif").set("fill-rule", "evenodd");
    set("stroke-linejoin", "round").set("stroke-linecap", "round").svg.append(">\n");
    open("rect").set("width", width).set("height", height);
    set("fill", Palette.css(Palette.PAPER)).close();
  }

  @Override
  public void fill(Path2D area, int colour, double opacity) {
    open("path")
        .set("d", data(area))
        .set("fill", Palette.css(colour))
        .set("opacity", opacity)
        .close();
  }

  @Override
  public void stroke(Path2D line, int colour, double width, List<Integer> dashes) {
    open("path").set("d", data(line)).set("fill", "none");
    if (!dashes.isEmpty()) {
      set("stroke-dasharray", String.join(" ", dashes.stream().map(String::valueOf).toList()));
    }
    set("stroke", Palette.css(colour)).set("stroke-width", width).close();
  }

  @Override
  public void dot(double x, double y, double radius, int colour, double opacity) {
    open("circle").set("cx", x).set("cy", y).set("r", radius);
    set("fill", Palette.css(colour)).set("opacity", opacity).close();
  }

  @Override
  public void text(String text, double x, double y, Type type, int colour) {
    if (type.halo()) {
      open("text")
          .set("stroke", Palette.css(Palette.PAPER))
          .set("stroke-width", 3)
          .set("opacity", 0.85);
      letters(text, x, y, type, Palette.PAPER);
    }
    open("text").letters(text, x, y, type, colour);
  }

  private void letters(String text, double x, double y, Type type, int colour) {
    set("x", x).set("y", y).set("font-size", type.size()).set("fill", Palette.css(colour));
    set("font-weight", type.bold() ? "bold" : "normal");
    set("text-anchor", type.anchor() == 0 ? "start" : type.anchor() == 1 ? "end" : "middle");
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    svg.append('>').append(escaped).append("</text>\n");
  }

  /** The viewer chooses the font, so this errs on the wide side. East Asian letters are square. */
  @Override
  public double width(String text, Type type) {
    return type.size()
        * text.codePoints()
            .mapToDouble(
                c ->
                    c >= 0x2E80 || "MWmw%@".indexOf(c) >= 0
                        ? 1
                        : Character.isUpperCase(c) ? 0.78 : 0.6)
            .sum();
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write((svg + "</svg>\n").getBytes(UTF_8));
  }

  private SvgCanvas open(String element) {
    svg.append('<').append(element);
    return this;
  }

  private SvgCanvas set(String attribute, String value) {
    svg.append(' ').append(attribute).append("=\"").append(value).append('"');
    return this;
  }

  private SvgCanvas set(String attribute, double value) {
    return set(attribute, number(value));
  }

  private void close() {
    svg.append("/>\n");
  }

  private static String data(Path2D path) {
    StringBuilder data = new StringBuilder();
    double[] at = new double[6];
    for (PathIterator steps = path.getPathIterator(null); !steps.isDone(); steps.next()) {
      int step = steps.currentSegment(at);
      if (step == PathIterator.SEG_CLOSE) {
        data.append('Z');
      } else {
        data.append(step == PathIterator.SEG_MOVETO ? 'M' : 'L');
        data.append(number(at[0])).append(' ').append(number(at[1]));
      }
    }
    return data.toString();
  }

  private static String number(double value) {
    return Texts.exact(Math.round(value * 100) / 100.0);
  }
}

package io.github.octagonhull.bench.paper;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** {@code bin/benchmark paper}: regenerates the tables and plots of docs/paper.md. */
public final class PaperReport {
  private static final String USAGE =
      """
      usage: bin/benchmark paper [--quick | --redraw] [LAYER FIELD]...
        LAYER FIELD  real data: a point layer, and the field that groups it
        --quick      a rough run, written to target/paper and not to docs
        --redraw     take the timings from docs/paper/timings.tsv""";

  private PaperReport() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    List<String> words = new ArrayList<>(List.of(arguments));
    boolean quick = words.remove("--quick");
    boolean redraw = !quick && words.remove("--redraw");
    if (words.size() % 2 != 0 || words.stream().anyMatch(word -> word.startsWith("--"))) {
      System.err.println(USAGE);
      System.exit(2);
    }
    try {
      RealLayers layers = new RealLayers();
      for (int k = 0; k < words.size(); k += 2) {
        layers.add(Path.of(words.get(k)), words.get(k + 1));
      }
      report(layers, quick, redraw);
    } catch (DataException | UsageException | IOException e) {
      System.err.println(e instanceof IOException ? e : e.getMessage());
      System.exit(1);
    }
  }

  private static void report(RealLayers layers, boolean quick, boolean redraw)
      throws IOException, ReflectiveOperationException {
    Path root = Path.of(System.getProperty("project.root"));
    Path folder = root.resolve(quick ? "target/paper" : "docs");
    Path pictures = Files.createDirectories(folder.resolve("paper"));
    Path file = folder.resolve("paper.md");
    if (quick) {
      Files.copy(root.resolve("docs/paper.md"), file, StandardCopyOption.REPLACE_EXISTING);
    }
    PaperPage page = new PaperPage(file, pictures);

    Path timingsFile = pictures.resolve("timings.tsv");
    if (!redraw) {
      Timings.measure(quick).write(timingsFile);
    }
    Timings timings = Timings.read(timingsFile);
    SpeedClaims.report(page, timings);

    System.err.println("Counting survivors, vertices and bytes");
    int samples = quick ? 4 : 40;
    SurvivorClaims.report(page, layers.groups(), samples);
    SpaceClaims.report(page, layers.groups(), samples);
    page.fill("run", "- Machine: " + timings.machine() + ".\n- Layers: " + layers + ".");
    page.save();
    System.out.println("Wrote " + file + " and " + pictures);
  }
}

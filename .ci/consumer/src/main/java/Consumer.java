import io.github.octagonhull.OctagonHull;
import java.util.Arrays;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

final class Consumer {
  private Consumer() {}

  public static void main(String[] args) throws ParseException {
    System.out.println(OctagonHull.of(new WKTReader().read("MULTIPOINT (4 0, 2 1, 0 0, 2 3)")));

    // Large inputs take other paths, and so need other classes.
    double[] grid = new double[2_000_000];
    Arrays.setAll(grid, i -> i % 2 == 0 ? i / 2 % 1000 : i / 2 / 1000);
    System.out.println(Arrays.toString(OctagonHull.indices(grid)));
  }
}

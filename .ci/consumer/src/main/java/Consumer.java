import io.github.octagonhull.OctagonHull;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

final class Consumer {
  private Consumer() {}

  public static void main(String[] args) throws ParseException {
    System.out.println(OctagonHull.of(new WKTReader().read("MULTIPOINT (4 0, 2 1, 0 0, 2 3)")));
  }
}

package io.github.octagonhull.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The inner loop of {@link BlockScreen}. Its twins, {@link PlainScreen} and {@code VectorScreen},
 * do the same arithmetic in the same order, and so move the same sums.
 */
interface RowScreen {
  /** Long enough to repay the loop's set-up. From 4 KB, HotSpot copies in a slower way. */
  int COLUMNS = 480;

  /** Where the sums start in the scratch array, after room for a row's x and its y. */
  int SUMS = 2 * COLUMNS;

  /**
   * Subtracting a number from 0 to 1 leaves this as it is; anything greater, or NaN, moves it for
   * good.
   */
  double UNMOVED = -0x1p53;

  /** Subtracts the shape's terms for each point of a row from the sum of its column. */
  void addRow(InnerShape shape, PointSource source, int from, double[] scratch);

  /** The twin that uses the Vector API; null unless the JVM was started with its module. */
  static @Nullable RowScreen withVectorApi() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return null;
    }
    try {
      return Class.forName(RowScreen.class.getPackageName() + ".VectorScreen")
          .asSubclass(RowScreen.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError incubatingApiChanged) {
      return null;
    }
  }
}

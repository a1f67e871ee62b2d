package io.github.octagonhull.bench.paper;

import java.util.SplittableRandom;

/** The paper's three kinds of random data (figure 1), and its worst case. */
enum PointModel {
  RECTANGLE("Rectangle"),
  DISC("Uniform disc"),
  /** The paper gives no formula. Here the radius is uniform, so density falls as 1 / r. */
  CENTRAL_DISC("Central disc"),
  /** Evenly spaced, so that rounding leaves every point a vertex, and shuffled. */
  CIRCLE("All on the hull");

  final String title;

  PointModel(String title) {
    this.title = title;
  }

  /** The same points for the same size and sample number. */
  PointSet sample(int size, int number) {
    SplittableRandom random = new SplittableRandom(((long) size << 32) + number);
    double[] x = new double[size];
    double[] y = new double[size];
    for (int i = 0; i < size; i++) {
      switch (this) {
        case RECTANGLE -> {
          x[i] = 4 * random.nextDouble();
          y[i] = 3 * random.nextDouble();
        }
        case DISC, CENTRAL_DISC -> {
          double radius = this == DISC ? Math.sqrt(random.nextDouble()) : random.nextDouble();
          double angle = random.nextDouble(2 * Math.PI);
          x[i] = radius * Math.cos(angle);
          y[i] = radius * Math.sin(angle);
        }
        case CIRCLE -> {
          int place = random.nextInt(i + 1);
          x[i] = x[place];
          y[i] = y[place];
          x[place] = Math.cos(2 * Math.PI * i / size);
          y[place] = Math.sin(2 * Math.PI * i / size);
        }
      }
    }
    return new PointSet(x, y);
  }
}

package io.github.octagonhull.bench.paper;

/** The input of one hull. */
record PointSet(double[] x, double[] y) {
  int size() {
    return x.length;
  }
}

package io.github.octagonhull.algorithm;

/** The temporary hull of {@link OnlineHull}: point indices, counter-clockwise. */
interface OnlineRing {
  int size();

  int get(int position);

  void insert(int position, int point);

  void remove(int position);

  /** A ring in an array of its own, which leaves the points alone. */
  record OfIndices(IndexList vertices) implements OnlineRing {
    @Override
    public int size() {
      return vertices.size();
    }

    @Override
    public int get(int position) {
      return vertices.get(position);
    }

    @Override
    public void insert(int position, int point) {
      vertices.replace(position, position, point);
    }

    @Override
    public void remove(int position) {
      vertices.remove(position);
    }
  }

  /** A ring at the front of the points themselves. It never moves a point not yet inserted. */
  final class InPlace implements OnlineRing {
    private final IndexedPoints points;
    private int size;

    InPlace(IndexedPoints points) {
      this.points = points;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public int get(int position) {
      return position;
    }

    @Override
    public void insert(int position, int point) {
      points.swap(point, size);
      points.move(size++, position);
    }

    @Override
    public void remove(int position) {
      points.move(position, --size);
    }
  }
}

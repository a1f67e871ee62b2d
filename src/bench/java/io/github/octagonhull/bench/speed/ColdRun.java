package io.github.octagonhull.bench.speed;

/** Prints the nanoseconds that a new JVM takes for its first so many hulls of a 10 M disc. */
final class ColdRun {
  private ColdRun() {}

  public static void main(String[] args) {
    Input input = Input.of("disc", 10_000_000, 0, Input.Form.ARRAYS);
    long start = System.nanoTime();
    for (int calls = 1; calls <= Integer.parseInt(args[0]); calls++) {
      HullContender.OURS.task.apply(input);
      System.out.println(System.nanoTime() - start);
    }
  }
}

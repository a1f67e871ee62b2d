package io.github.octagonhull.bench.cli;

/** The least that a JVM can do, against which the command's start is measured. */
final class OneLineProgram {
  private OneLineProgram() {}

  public static void main(String[] args) {
    System.out.println("one line");
  }
}

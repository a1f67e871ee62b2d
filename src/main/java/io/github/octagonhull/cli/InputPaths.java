package io.github.octagonhull.cli;

import io.github.octagonhull.engine.Input;
import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.ReadOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The files that a command names as its inputs. */
final class InputPaths {
  private InputPaths() {}

  /** What a message about all of them starts with. */
  static String nameOf(List<Path> paths) {
    return Input.nameOf(paths.isEmpty() ? Main.NAME : Format.nameOf(paths.get(0)), paths.size());
  }

  static void requireExists(Path path) {
    if (!path.toString().equals("-") && Files.notExists(path)) {
      throw DataException.in(path, "no such file; check its name and folder");
    }
  }

  static List<Input> inputs(List<Path> paths, ReadOptions options, Warnings warnings) {
    Set<String> names = new HashSet<>();
    for (Path path : paths) {
      names.add(Outputs.fileName(path));
    }
    List<Input> inputs = new ArrayList<>();
    for (Path path : paths) {
      boolean isPiped = Outputs.isStandardOutput(path);
      // A file's name is its label, with its folder only if that is needed to tell it apart.
      String label =
          names.size() < paths.size() || isPiped ? Format.nameOf(path) : Outputs.fileName(path);
      boolean canBeReadAgain = !isPiped && (Files.isRegularFile(path) || Files.isDirectory(path));
      inputs.add(
          new Input(
              Format.nameOf(path),
              label,
              canBeReadAgain,
              heard -> Format.of(path).open(path, options, heard),
              warnings));
    }
    return inputs;
  }
}

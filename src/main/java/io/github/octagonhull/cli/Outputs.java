package io.github.octagonhull.cli;

import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.io.UsageException;
import io.github.octagonhull.io.output.OutputFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** All that a run writes: claimed before the long work, and put in place only when all is whole. */
final class Outputs implements AutoCloseable {
  private final OutputFiles.Rules rules;
  private final OutputStream standardOutput;
  private final List<OutputFiles> claimed = new ArrayList<>();

  Outputs(OutputFiles.Rules rules, OutputStream standardOutput) {
    this.rules = rules;
    this.standardOutput = standardOutput;
  }

  static boolean isStandardOutput(Path output) {
    return output.toString().equals("-");
  }

  static String fileName(Path file) {
    return String.valueOf(file.getFileName());
  }

  NamedStreams claim(Path file, List<String> sidecars) throws IOException {
    if (isStandardOutput(file)) {
      return name -> new BufferedOutputStream(new StandardOutput(standardOutput));
    }
    for (Path input : rules.inputs()) {
      if (Files.exists(file) && Files.isSameFile(input, file)) {
        throw new UsageException(file + ": is the input; choose another name for the output");
      }
    }
    OutputFiles files = OutputFiles.open(file, sidecars, rules);
    claimed.add(files);
    return files;
  }

  void commit() {
    for (OutputFiles files : claimed) {
      files.finish();
    }
    for (OutputFiles files : claimed) {
      files.commit();
    }
  }

  @Override
  public void close() {
    for (OutputFiles files : claimed) {
      files.close();
    }
  }
}

package io.github.octagonhull.cli;

import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.io.output.OutputFiles;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.Table;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All that a run writes: claimed before the long work, and put in place only when all is whole. */
final class Outputs implements AutoCloseable {
  private final boolean force;
  private final List<Path> inputs;
  private final Messages messages;
  private final OutputStream standardOutput;
  private final List<OutputFiles> claimed = new ArrayList<>();

  /** The outputs by their real places. Shapefiles, like some disks, ignore letter case. */
  private final Map<String, Path> owners = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  Outputs(boolean force, List<Path> inputs, Messages messages, OutputStream standardOutput) {
    this.force = force;
    this.inputs = inputs;
    this.messages = messages;
    this.standardOutput = standardOutput;
  }

  static boolean isStandardOutput(Path output) {
    return output.toString().equals("-");
  }

  static String nameOf(Path output) {
    return isStandardOutput(output) ? "standard output" : output.toString();
  }

  static String fileName(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** A claimed place for a layer. */
  record Layer(LayerWriter writer, String name, NamedStreams streams) {
    void write(Table table) throws IOException {
      writer.write(table, name, streams);
    }
  }

  Layer claimLayer(Path file, Format format, boolean isLastName) throws IOException {
    String name = isStandardOutput(file) ? "standard output" : fileName(file);
    NamedStreams streams = claim(file, format.sidecars(name), isLastName);
    LayerWriter writer = format.writer(messages);
    if (!isStandardOutput(file) && Files.exists(file)) {
      writer.willReplace(file);
    }
    return new Layer(writer, name, streams);
  }

  NamedStreams claim(Path file, List<String> sidecars, boolean isLastName) throws IOException {
    // The shell may have sent standard output to an input, as with >>.
    Path target = isStandardOutput(file) ? Path.of("/dev/stdout") : file;
    for (Path input : inputs) {
      if (Files.isRegularFile(target) && Files.isSameFile(input, target)) {
        throw new UsageException(
            nameOf(file) + ": is the input; choose another name for the output");
      }
    }
    if (isStandardOutput(file)) {
      return name -> new BufferedOutputStream(new StandardOutput(standardOutput));
    }
    requireOwnName(file);
    OutputFiles.Rules rules =
        isLastName
            ? new OutputFiles.Rules(
                force, inputs, messages::warnAtOnce, OutputFiles.Rules.TAKEN_AS_OUTPUT)
            : new OutputFiles.Rules(force, inputs, messages::warnAtOnce);
    OutputFiles files = OutputFiles.open(file, sidecars, rules);
    claimed.add(files);
    return files;
  }

  private void requireOwnName(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    Path place =
        folder != null && Files.isDirectory(folder)
            ? folder.toRealPath().resolve(fileName(file))
            : file;
    Path other = owners.putIfAbsent(place.toString(), file);
    if (other != null) {
      throw new UsageException(file + ": would take the place of " + other + "; choose two names");
    }
  }

  void commit() {
    OutputFiles.commit(claimed);
  }

  @Override
  public void close() {
    for (OutputFiles files : claimed) {
      files.close();
    }
  }
}

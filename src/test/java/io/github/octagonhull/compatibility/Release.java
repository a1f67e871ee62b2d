package io.github.octagonhull.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A released commit, and the folder that records what it did. {@code .ci/compatibility --save} runs
 * this package against that commit's classes, so only its tests may call anything newer.
 */
public enum Release {
  V0_1("0dc42f6"),
  V0_2("cd42147");

  static final Path FOLDER = Path.of("src/test/resources/compatibility");

  private final String commit;

  Release(String commit) {
    this.commit = commit;
  }

  /** The release of this commit. */
  public static Release of(String commit) {
    return Stream.of(values()).filter(each -> each.commit.equals(commit)).findAny().orElseThrow();
  }

  /** Saves the answers of the commit named. To pin another command, add its line and save again. */
  public static void main(String[] args) throws Exception {
    Release release = of(args[0]);
    List<String> transcripts = new ArrayList<>();
    for (String line : release.lines("commands.txt")) {
      if (line.startsWith("$ ")) {
        Path scratch = Files.createTempDirectory(Path.of("target/compatibility/scratch"), "out");
        transcripts.add(CommandTranscript.of(line, scratch));
      }
    }
    Files.writeString(release.file("commands.txt"), String.join("\n\n", transcripts) + "\n");
    Files.write(release.file("options.txt"), CommandTranscript.optionsInHelp());
    Files.write(release.file("process-parameters.txt"), ProcessTranscript.parameters());
    Files.write(release.file("process-results.txt"), ProcessTranscript.results(release));
  }

  /** Opening a saved folder changes it, so tests work on a copy. */
  public void copy(String folder, Path to) throws IOException {
    Path from = file(folder);
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  Path file(String name) {
    return FOLDER.resolve(commit).resolve(name);
  }

  List<String> lines(String name) throws IOException {
    return Files.readAllLines(file(name));
  }

  /** The commands that this release added, each with its outcome. */
  List<String> transcripts() throws IOException {
    return List.of(Files.readString(file("commands.txt")).stripTrailing().split("\n\n(?=\\$ )"));
  }
}

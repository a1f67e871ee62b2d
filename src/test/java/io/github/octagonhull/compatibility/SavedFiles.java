package io.github.octagonhull.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What the released commit did, as text. {@code .ci/compatibility --save} runs this against that
 * commit's classes, so this package, but for its tests, may call only what that commit has.
 */
final class SavedFiles {
  static final Path FOLDER = Path.of("src/test/resources/compatibility");
  static final Path COMMANDS = FOLDER.resolve("commands.txt");
  static final Path OPTIONS = FOLDER.resolve("options.txt");
  static final Path PARAMETERS = FOLDER.resolve("process-parameters.txt");
  static final Path RESULTS = FOLDER.resolve("process-results.txt");

  private SavedFiles() {}

  /** To pin another command, add its line to the commands and save again. */
  public static void main(String[] args) throws Exception {
    List<String> transcripts = new ArrayList<>();
    for (String command : commands()) {
      Path scratch = Files.createTempDirectory(Path.of("target/compatibility/scratch"), "out");
      transcripts.add(CommandTranscript.of(command, scratch));
    }
    Files.writeString(COMMANDS, String.join("\n\n", transcripts) + "\n");
    Files.write(OPTIONS, CommandTranscript.optionsInHelp());
    Files.write(PARAMETERS, ProcessTranscript.parameters());
    Files.write(RESULTS, ProcessTranscript.results());
  }

  static List<String> commands() throws IOException {
    return Files.readAllLines(COMMANDS).stream().filter(line -> line.startsWith("$ ")).toList();
  }

  static List<String> transcripts() throws IOException {
    return List.of(Files.readString(COMMANDS).stripTrailing().split("\n\n(?=\\$ )"));
  }
}

package io.github.octagonhull.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedCommandLineTest {
  static Stream<Named<String>> transcripts() throws IOException {
    List<String> all = new ArrayList<>();
    for (Release release : Release.values()) {
      all.addAll(release.transcripts());
    }
    return all.stream().map(saved -> Named.of(commandOf(saved), saved));
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void aCommandDoesWhatItDid(String saved, @TempDir Path out) throws IOException {
    assertThat(CommandTranscript.of(commandOf(saved), out)).isEqualTo(saved);
  }

  @Test
  void everyReleasedOptionIsInACommandThatSucceeds() throws IOException {
    assertThat(
            transcripts()
                .map(Named::getPayload)
                .filter(saved -> saved.contains("\nexit 0"))
                .flatMap(saved -> Stream.of(commandOf(saved).split("[ =]"))))
        .containsAll(releasedOptions());
  }

  @Test
  void theHelpListsEveryReleasedOption() throws IOException {
    assertThat(CommandTranscript.optionsInHelp()).containsAll(releasedOptions());
  }

  private static List<String> releasedOptions() throws IOException {
    List<String> options = new ArrayList<>();
    for (Release release : Release.values()) {
      options.addAll(release.lines("options.txt"));
    }
    assertThat(options).isNotEmpty();
    return options;
  }

  private static String commandOf(String transcript) {
    return transcript.lines().findFirst().orElseThrow();
  }
}

package io.github.octagonhull.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String LONG_TEXT = "x,y,Zürich 東京 🦉\n".repeat(30_001);

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkDecides(String name) throws IOException {
    byte[] bytes = ("\uFEFF" + LONG_TEXT).getBytes(name);
    assertThat(read(bytes, null)).isEqualTo(LONG_TEXT);
    assertThat(read(bytes, ISO_8859_1)).isEqualTo(LONG_TEXT);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeNeedsNoMark(String name) throws IOException {
    assertThat(read(LONG_TEXT.getBytes(name), null)).isEqualTo(LONG_TEXT);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1_000_000})
  void windows1252IsReadWithAWarningWhereverItStarts(int asciiFirst) throws IOException {
    String text = "a".repeat(asciiFirst) + "Zürich € café";
    assertThat(read(text.getBytes("windows-1252"), null)).isEqualTo(text);
    assertThat(warnings).singleElement().asString().contains("Windows-1252", "use encoding");
  }

  @Test
  void windows1252ThatIsUtf8ByChanceFollowsTheRest() throws IOException {
    assertThat(read("«CAFÉ» à côté".getBytes("windows-1252"), null)).isEqualTo("«CAFÉ» à côté");
  }

  @Test
  void differentBytesStayDifferent() throws IOException {
    assertThat(read(new byte[] {(byte) 0x81, ' ', (byte) 0x8D}, null)).isEqualTo("\u0081 \u008D");
  }

  @Test
  void aGivenEncodingIsKeptTo() throws IOException {
    assertThat(read("東京".getBytes("Shift_JIS"), Charset.forName("Shift_JIS"))).isEqualTo("東京");
    assertThatThrownBy(() -> read("café!".getBytes(ISO_8859_1), UTF_8))
        .hasMessageContaining("byte 4 is not valid UTF-8");
  }

  @Test
  void aRenamedWorkbookIsNamed() {
    assertThatThrownBy(() -> read("PK\3\4".getBytes(UTF_8), null)).hasMessageContaining("workbook");
  }

  private String read(byte[] bytes, @Nullable Charset encoding) throws IOException {
    TextFile file = TextFile.open(Files.write(folder.resolve("a.txt"), bytes), encoding);
    StringWriter text = new StringWriter();
    try (Reader reader = file.reader()) {
      reader.transferTo(text);
    }
    assertThat(file.progress()).isEqualTo(1);
    file.warnOfGuess(warnings::add);
    return text.toString();
  }
}

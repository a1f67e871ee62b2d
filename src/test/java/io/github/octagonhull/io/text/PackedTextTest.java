package io.github.octagonhull.io.text;

import static io.github.octagonhull.io.text.Packing.gzip;
import static io.github.octagonhull.io.text.Packing.pipe;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.layer.DataException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackedTextTest {
  @TempDir Path folder;

  @Test
  void aGzippedFileIsReadAgainAndAgain() throws IOException {
    String text = "Zürich,1,2\n".repeat(600_000);
    TextFile file =
        TextFile.open(Files.write(folder.resolve("a"), gzip("\uFEFF" + text, "", "end")), null);
    assertThat(file.plainFile()).isNull();
    assertThat(file.head(3)).asString(UTF_8).isEqualTo("Zü");
    assertThat(read(file)).isEqualTo(text + "end").isEqualTo(read(file));
    assertThat(file.progress()).isEqualTo(1);
  }

  @Test
  void aPauseBetweenMembersIsNotTheEnd() throws IOException {
    assertThat(read(pipe(gzip("one\n", "two\n"), 1))).isEqualTo("one\ntwo\n");
  }

  @Test
  void everyOptionalPartOfAHeaderIsPassedAndSoIsPadding() throws IOException {
    byte[] plain = gzip("text");
    ByteArrayOutputStream full = new ByteArrayOutputStream();
    full.write(new byte[] {0x1F, (byte) 0x8B, 8, 4 | 8 | 16, 0, 0, 0, 0, 0, 3});
    full.write("\3\0a\0bname\0comment\0".getBytes(UTF_8));
    full.write(plain, 10, plain.length - 10);
    full.write(new byte[512]);
    ByteSource source = pipe(full.toByteArray(), 7);
    try (InputStream jdk = new GZIPInputStream(source.opener().open())) {
      assertThat(read(source)).isEqualTo(new String(jdk.readAllBytes(), UTF_8)).isEqualTo("text");
    }
  }

  @Test
  void aCutAnywhereButBetweenMembersIsAnError() throws IOException {
    byte[] whole = gzip("one\n", "two\n");
    for (int length = 2; length < whole.length; length++) {
      ByteSource cut = pipe(Arrays.copyOf(whole, length), 5);
      if (length != gzip("one\n").length) {
        assertThatThrownBy(() -> read(cut)).hasMessageStartingWith("pipe: is cut short");
      }
    }
  }

  @Test
  void damageToALaterHeaderOrToAChecksumIsAnError() throws IOException {
    int second = gzip("one\n").length;
    for (int at : new int[] {second - 8, second - 1, second, second + 2}) {
      byte[] bytes = gzip("one\n", "two\n");
      bytes[at] ^= 1;
      assertThatThrownBy(() -> read(pipe(bytes, 99))).hasMessageStartingWith("pipe: is damaged");
    }
  }

  @Test
  void aPipeReplaysItsHeadAndNoMore() throws IOException {
    String head = "a".repeat(TextFile.REPLAYED_BYTES);
    TextFile fitting = TextFile.open(pipe(head, 70_000), null);
    assertThat(read(fitting)).isEqualTo(head).isEqualTo(read(fitting));
    TextFile longer = TextFile.open(pipe(head + "b", 70_000), null);
    assertThat(longer.head(TextFile.REPLAYED_BYTES)).hasSize(TextFile.REPLAYED_BYTES);
    assertThat(read(longer)).isEqualTo(head + "b");
    assertThatThrownBy(longer::reader).hasMessageContaining("save it as a file");
  }

  @Test
  void aBombIsRefusedButOneRowRepeatedIsRead() throws IOException {
    assertThatThrownBy(() -> sizeOfRepeated("\n", 10_000))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("expands more than 800 times");
    assertThat(sizeOfRepeated("1.5,2.5\n", 20)).isEqualTo(80L << 20);
    CompressionLimit.check("a", 1L << 40, 1L << 33);
    assertThatThrownBy(() -> CompressionLimit.check("a", 2L << 30, 8 << 20))
        .hasMessageContaining("200 times");
  }

  @Test
  void aFewBytesAreDecodedAsTheWholeIs() throws IOException {
    byte[] bytes = {'a', (byte) 0xC3, (byte) 0xA9, (byte) 0xC3, (byte) 0xA9, (byte) 0x80, 'b'};
    TextFile file = TextFile.open(pipe(bytes, 9), null);
    assertThat(file.decode(bytes, 1, 6, 1)).isEqualTo("éé€");
    assertThatThrownBy(() -> TextFile.open(pipe(bytes, 9), UTF_8).decode(bytes, 1, 6, 1))
        .hasMessageContaining("byte 6 is not valid UTF-8");
  }

  private static long sizeOfRepeated(String row, int members) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Collections.nCopies(members, gzip(row.repeat((4 << 20) / row.length())))
        .forEach(all::writeBytes);
    try (InputStream in = TextFile.open(pipe(all.toByteArray(), 4096), null).bytes()) {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }

  private static String read(ByteSource source) throws IOException {
    return read(TextFile.open(source, null));
  }

  private static String read(TextFile file) throws IOException {
    StringWriter text = new StringWriter();
    try (Reader reader = file.reader()) {
      reader.transferTo(text);
    }
    return text.toString();
  }
}

package io.github.octagonhull.compatibility;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipInputStream;

/**
 * What a script may rely on in a run of the command: the exit code, the rows, and the files with
 * their fields. Warnings, the wording of messages and help, and the look of pictures are left out.
 */
final class CommandTranscript {
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])(--[a-z-]+|-[a-zA-Z]\\b)");
  private static final Pattern LONG_DECIMAL = Pattern.compile("\\d+\\.\\d{6,}");
  private static final Pattern USES_TRIGONOMETRY =
      Pattern.compile("--(spherical|measure|buffer|to-crs|shape)");

  private CommandTranscript() {}

  /**
   * Runs a line such as {@code $ in/a.csv out/b.shp}. A path under {@code in} is a saved input, and
   * one under {@code out} goes to the empty folder given, where {@code taken.csv} already exists if
   * the line names it.
   */
  static String of(String command, Path out) throws IOException {
    if (command.contains("out/taken.csv")) {
      Files.writeString(out.resolve("taken.csv"), "an older file\n");
    }
    CommandRun run =
        CommandRun.of(
            Stream.of(command.split(" "))
                .skip(1)
                .map(word -> located(word, out))
                .toArray(String[]::new));
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> written = Files.list(out)) {
      for (Path file : written.toList()) {
        files.put(file.getFileName().toString(), Files.readAllBytes(file));
      }
    }
    String outcome =
        "exit "
            + run.exitCode()
            + messages(run)
            + "\n"
            + printed(command, run.out())
            + describe(files);
    return command
        + "\n"
        + (USES_TRIGONOMETRY.matcher(command).find() ? rounded(outcome) : outcome).stripTrailing();
  }

  static List<String> optionsInHelp() {
    return OPTION
        .matcher(CommandRun.of("--help").out())
        .results()
        .map(MatchResult::group)
        .distinct()
        .sorted()
        .toList();
  }

  /** To nine digits, as the last bits of a sine differ among processors and Javas. */
  static String rounded(String text) {
    return LONG_DECIMAL
        .matcher(text)
        .replaceAll(
            number ->
                new BigDecimal(number.group(), new MathContext(9))
                    .stripTrailingZeros()
                    .toPlainString());
  }

  private static String located(String word, Path out) {
    if (word.startsWith("in/")) {
      return Release.FOLDER.resolve(word).toString();
    }
    return word.startsWith("out/") ? out.resolve(word.substring("out/".length())).toString() : word;
  }

  private static String messages(CommandRun run) {
    List<String> lines = run.err().lines().filter(line -> !line.startsWith("warning: ")).toList();
    if (lines.isEmpty()) {
      return "";
    }
    return (lines.get(0).startsWith("error: ") ? ", an error" : ", a summary")
        + (run.err().contains("\tat ") ? ", a stack trace" : "");
  }

  private static String printed(String command, String out) {
    return switch (command) {
      case "$ -h", "$ --help" -> out.contains("--group-by") ? "(help)" : out;
      case "$ -V", "$ --version" -> out.replaceFirst("^octagon-hull .+", "octagon-hull (version)");
      case "$ --completion" -> out.contains("\ncomplete ") ? "(a completion script)" : out;
      default -> out.replace("\r\n", "\\r\n");
    };
  }

  private static String describe(Map<String, byte[]> files) throws IOException {
    StringBuilder text = new StringBuilder();
    for (var file : files.entrySet()) {
      String name = file.getKey();
      byte[] bytes = file.getValue();
      String content =
          switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "zip" -> describe(unzipped(bytes));
            case "gz" ->
                new String(
                        new GZIPInputStream(new ByteArrayInputStream(bytes)).readAllBytes(), UTF_8)
                    .replace("\r\n", "\\r\n");
            case "gpkg" -> GeoPackageTranscript.of(bytes);
            case "html" -> new String(bytes, UTF_8).contains("<html") ? "HTML" : "not HTML";
            case "shp", "shx" -> checksum(bytes);
            case "dbf" -> table(bytes);
            case "png" -> new String(bytes, 1, 3, ISO_8859_1);
            case "svg" -> new String(bytes, UTF_8).contains("<svg") ? "SVG" : "not SVG";
            default -> new String(bytes, UTF_8).replace("\r\n", "\\r\n");
          };
      text.append("> ").append(name).append('\n').append(content.stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static Map<String, byte[]> unzipped(byte[] bytes) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), zip.readAllBytes());
      }
    }
    return entries;
  }

  static String checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return bytes.length + " bytes, CRC " + Long.toHexString(sum.getValue());
  }

  /** The name, type, width and decimals of each field, and then the rows. */
  private static String table(byte[] dbf) {
    ByteBuffer header = ByteBuffer.wrap(dbf).order(ByteOrder.LITTLE_ENDIAN);
    StringJoiner lines = new StringJoiner("\n");
    List<Integer> widths = new ArrayList<>();
    for (int at = 32; dbf[at] != '\r'; at += 32) {
      int width = dbf[at + 16] & 0xff;
      widths.add(width);
      String name = new String(dbf, at, 11, UTF_8).trim();
      lines.add(name + " " + (char) dbf[at + 11] + "(" + width + "," + dbf[at + 17] + ")");
    }
    for (int row = 0; row < header.getInt(4); row++) {
      int at = header.getChar(8) + row * header.getChar(10) + 1;
      StringJoiner cells = new StringJoiner("|");
      for (int width : widths) {
        cells.add(new String(dbf, at, width, UTF_8).strip());
        at += width;
      }
      lines.add(cells.toString());
    }
    return lines.toString();
  }
}

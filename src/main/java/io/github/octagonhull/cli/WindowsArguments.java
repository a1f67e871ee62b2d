package io.github.octagonhull.cli;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.UsageException;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Does what a Unix shell would have done: splits a command line, and expands inputs' wildcards. */
final class WindowsArguments {
  private WindowsArguments() {}

  /** Gives the arguments for a parser, which then refuses a wildcard as any option's file. */
  static String[] of(String line, CommandLine parser) {
    parser.registerConverter(Path.class, WindowsArguments::path);
    List<String> words = split(line);
    List<Integer> files = new ArrayList<>();
    boolean optionsEnded = false;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (optionsEnded || !word.startsWith("-") || word.equals("-")) {
        files.add(i);
        continue;
      }
      optionsEnded = word.equals("--");
      String[] nameAndValue = word.split("=", 2);
      OptionSpec option = parser.getCommandSpec().optionsMap().get(nameAndValue[0]);
      if (option != null && option.arity().min() > 0 && nameAndValue.length == 1) {
        i++;
      }
    }
    for (int n = files.size() - 1; n >= 0; n--) {
      int at = files.get(n);
      if (hasWildcard(words.get(at))) {
        if (n == files.size() - 1) {
          throw new UsageException(
              words.get(at)
                  + ": the last name is the output, which cannot be a wildcard; name one file");
        }
        words.addAll(at, matches(words.remove(at)));
      }
    }
    return words.toArray(String[]::new);
  }

  /** Splits by the rules of Microsoft's C runtime, which programs follow when they quote. */
  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean started = false;
    boolean quoted = false;
    int backslashes = 0;
    for (int i = 0; i < line.length(); i++) {
      char next = line.charAt(i);
      boolean separates = !quoted && (next == ' ' || next == '\t');
      if (next == '"') {
        // Only before a quote does a backslash escape what follows.
        word.setLength(word.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          word.append('"');
        } else if (quoted && line.startsWith("\"", i + 1)) {
          word.append(line.charAt(++i));
        } else {
          quoted = !quoted;
        }
      } else if (!separates) {
        word.append(next);
      } else if (started) {
        words.add(word.toString());
        word.setLength(0);
      }
      started = !separates;
      backslashes = next == '\\' ? backslashes + 1 : 0;
    }
    if (started) {
      words.add(word.toString());
    }
    return words;
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      String why = hasWildcard(name) ? "only an input may be a wildcard" : e.getReason();
      throw new TypeConversionException("'" + name + "' cannot be a file's name: " + why);
    }
  }

  /** No name on Windows holds either sign, but a long path may start with {@code \\?\}. */
  private static boolean hasWildcard(String path) {
    return path.indexOf('*') >= 0 || path.indexOf('?', path.startsWith("\\\\?\\") ? 3 : 0) >= 0;
  }

  private static List<String> matches(String path) {
    String folder = path.replaceFirst("[^/\\\\:]*$", "");
    if (hasWildcard(folder)) {
      throw new UsageException(
          path + ": a wildcard may stand only in the file's name, not in its folder");
    }
    String literal = Pattern.quote(path.substring(folder.length()));
    Pattern pattern =
        Pattern.compile("(?iu)" + literal.replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"));
    List<String> found = new ArrayList<>();
    for (String name : Objects.requireNonNullElse(new File(folder + ".").list(), new String[0])) {
      if (pattern.matcher(name).matches()) {
        // A file's name must not be taken for an option.
        found.add((folder.isEmpty() && name.startsWith("-") ? "./" : folder) + name);
      }
    }
    if (found.isEmpty()) {
      throw DataException.in(path, "no file matches; check the name and the folder");
    }
    // The order of NTFS, on any disk.
    found.sort(Comparator.comparing(name -> name.toUpperCase(Locale.ROOT)));
    return found;
  }
}

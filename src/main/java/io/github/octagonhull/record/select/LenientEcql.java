package io.github.octagonhull.record.select;

import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.UsageException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites as ECQL what people type and its grammar refuses: a field such as {@code id}, {@code
 * höhe} or {@code location-lat} without double quotes, {@code !=}, and a date without a time.
 */
final class LenientEcql {
  private static final Pattern PIECE =
      Pattern.compile(
          "'[^']*'|\"[^\"]*\"|(?<operator>[!=]=)"
              + "|(?<date>\\d{4}-\\d\\d-\\d\\d)(?:[Tt ](?<clock>\\d\\d:\\d\\d)(?<seconds>:\\d\\d)?)?"
              + "(?:\\.\\d+)?(?:[Zz]|[-+]\\d\\d:?\\d\\d)?"
              + "|(?<word>[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_]*+"
              + "(?:[-.:][\\p{L}\\p{M}\\p{N}_]++)*+)(?<call>\\s*\\()?");

  /** These keep their meaning even where a field has the name. */
  private static final Set<String> OPERATORS =
      Set.of(
          "and", "or", "not", "in", "is", "null", "like", "ilike", "between", "true", "false",
          "before", "after", "during", "exists");

  /** The parser reads brackets by recursion. */
  private static final int MOST_DEPTH = 100;

  private LenientEcql() {}

  static String asEcql(String filter, FieldNames names) {
    checkDepth(filter);
    StringBuilder ecql = new StringBuilder();
    Matcher piece = PIECE.matcher(filter);
    int done = 0;
    while (piece.find()) {
      ecql.append(filter, done, piece.start());
      done = piece.end();
      if (piece.group("operator") != null) {
        ecql.append(piece.group().equals("!=") ? "<>" : "=");
      } else if (piece.group("date") != null) {
        appendDateTime(piece, filter, ecql);
      } else if (piece.group("call") == null && isField(piece.group("word"), names)) {
        ecql.append('"').append(piece.group()).append('"');
      } else {
        ecql.append(piece.group());
      }
    }
    return ecql.append(filter, done, filter.length()).toString();
  }

  private static void checkDepth(String filter) {
    int depth = 0;
    char quote = 0;
    for (int i = 0; i < filter.length(); i++) {
      char c = filter.charAt(i);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == ')' || c == ']') {
        depth--;
      } else if ((c == '(' || c == '[') && ++depth > MOST_DEPTH) {
        throw new UsageException(
            Option.WHERE
                + ": the filter has more than "
                + MOST_DEPTH
                + " brackets within each other");
      }
    }
  }

  private static void appendDateTime(Matcher piece, String filter, StringBuilder ecql) {
    String clock = piece.group("clock");
    String seconds = piece.group("seconds");
    int rest = Math.max(piece.end("date"), Math.max(piece.end("clock"), piece.end("seconds")));
    ecql.append(piece.group("date"))
        .append('T')
        .append(clock == null ? "00:00" : clock)
        .append(seconds == null ? ":00" : seconds)
        .append(filter, rest, piece.end());
  }

  /** A number stays one, and {@code a-b} is a subtraction if both are fields. */
  private static boolean isField(@Nullable String word, FieldNames names) {
    return word != null
        && !OPERATORS.contains(word.toLowerCase(Locale.ROOT))
        && Double.isNaN(CellValues.number(word))
        && names.has(word)
        && (word.indexOf('-') < 0 || !isSubtraction(word, names));
  }

  private static boolean isSubtraction(String word, FieldNames names) {
    for (String term : word.split("-", -1)) {
      if (!names.has(term) && Double.isNaN(CellValues.number(term))) {
        return false;
      }
    }
    return true;
  }
}

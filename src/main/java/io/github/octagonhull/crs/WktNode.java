package io.github.octagonhull.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An element of well-known text, version 1 or 2, such as {@code UNIT["metre",1]}. Whatever is amiss
 * is an {@link IllegalArgumentException}.
 *
 * @param keyword in capitals
 * @param values its texts, numbers and bare words, in order
 */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  /** Three times what any coordinate system needs. */
  private static final int MAX_DEPTH = 20;

  /** The first element of a text. Esri puts a vertical system after it. */
  static WktNode parse(String text) {
    Scanner scanner = new Scanner(text);
    return scanner.element(scanner.word(), 0);
  }

  boolean is(String... keywords) {
    return List.of(keywords).contains(keyword);
  }

  List<WktNode> all(String... keywords) {
    return children.stream().filter(child -> child.is(keywords)).toList();
  }

  @Nullable WktNode optional(String... keywords) {
    List<WktNode> found = all(keywords);
    return found.isEmpty() ? null : found.get(0);
  }

  WktNode child(String... keywords) {
    WktNode child = optional(keywords);
    if (child == null) {
      throw new IllegalArgumentException(keyword + " has no " + keywords[0]);
    }
    return child;
  }

  String text(int index) {
    if (index >= values.size()) {
      throw new IllegalArgumentException(keyword + " lacks a value");
    }
    return values.get(index);
  }

  double number(int index) {
    try {
      double number = Double.parseDouble(text(index));
      if (Double.isFinite(number)) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(keyword + " lacks a number", e);
    }
    throw new IllegalArgumentException(keyword + " lacks a finite number");
  }

  private static final class Scanner {
    private final String text;
    private int at;

    Scanner(String text) {
      this.text = text;
    }

    WktNode element(String keyword, int depth) {
      if (depth > MAX_DEPTH || !take("[(")) {
        throw new IllegalArgumentException("it is not WKT");
      }
      List<String> values = new ArrayList<>();
      List<WktNode> children = new ArrayList<>();
      do {
        String word = take("\"") ? quoted() : word();
        if (isNext("[(")) {
          children.add(element(word, depth + 1));
        } else {
          values.add(word);
        }
      } while (take(","));
      if (!take("])")) {
        throw new IllegalArgumentException("a bracket is not closed");
      }
      return new WktNode(keyword.toUpperCase(Locale.ROOT), values, children);
    }

    String word() {
      skipBlanks();
      int start = at;
      while (at < text.length() && !isBlank() && "[](),\"".indexOf(text.charAt(at)) < 0) {
        at++;
      }
      return text.substring(start, at);
    }

    private String quoted() {
      int start = at;
      do {
        at = text.indexOf('"', at) + 1;
        if (at == 0) {
          throw new IllegalArgumentException("a quotation is not closed");
        }
      } while (take("\""));
      return text.substring(start, text.lastIndexOf('"', at - 1));
    }

    private boolean take(String characters) {
      boolean found = isNext(characters);
      at += found ? 1 : 0;
      return found;
    }

    private boolean isNext(String characters) {
      skipBlanks();
      return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
    }

    private void skipBlanks() {
      while (at < text.length() && isBlank()) {
        at++;
      }
    }

    private boolean isBlank() {
      return text.charAt(at) <= ' ' || text.charAt(at) == '\uFEFF';
    }
  }
}

package io.github.octagonhull.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Names for an output's columns, which must differ in more than letter case. A name that can stay
 * as it is has first claim, and the others are numbered.
 */
public final class UniqueNames {
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  private UniqueNames() {}

  /** The same fields, in which a repeated name is numbered. */
  public static List<Field> of(List<Field> fields) {
    List<String> names = among(namesOf(fields));
    List<Field> renamed = new ArrayList<>();
    for (Field field : fields) {
      String name = names.get(renamed.size());
      renamed.add(new Field(name, field.type(), field.width(), field.decimals()));
    }
    return renamed;
  }

  static List<String> namesOf(List<Field> fields) {
    List<String> names = new ArrayList<>();
    for (Field field : fields) {
      names.add(field.name());
    }
    return names;
  }

  /** The name for a column of a format's own, which gives way to the fields. */
  public static String beside(List<String> fields, String usual) {
    List<String> names = new ArrayList<>(fields);
    names.add(usual);
    return among(names).get(fields.size());
  }

  /** The same names, in which a repeated one is numbered. */
  public static List<String> among(List<String> names) {
    return among(names, NO_LIMIT);
  }

  /** The same for a header whose names are single lines of at most so many bytes of UTF-8. */
  public static List<String> among(List<String> names, int mostBytes) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<Integer> changed = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (!name.equals(fitted(name, "", mostBytes)) || !taken.add(name)) {
        changed.add(i);
      }
    }
    List<String> unique = new ArrayList<>(names);
    for (int i : changed) {
      String free = fitted(names.get(i), "", mostBytes);
      for (int number = 1; !taken.add(free); number++) {
        free = fitted(names.get(i), "_" + number, mostBytes);
      }
      unique.set(i, free);
    }
    return unique;
  }

  private static String fitted(String name, String suffix, int mostBytes) {
    if (mostBytes == NO_LIMIT) {
      return name + suffix;
    }
    // A NUL would end the name, and a line break the list of fields.
    String plain = name.replace('\0', ' ').replace('\r', ' ').replace('\n', ' ').strip();
    byte[] bytes = (plain.isEmpty() ? "field" : plain).getBytes(UTF_8);
    int end = Math.min(mostBytes - suffix.length(), bytes.length);
    while (end < bytes.length && (bytes[end] & 0xC0) == 0x80) {
      end--;
    }
    return new String(bytes, 0, end, UTF_8).strip() + suffix;
  }
}

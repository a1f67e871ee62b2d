package io.github.octagonhull.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Names for an output's fields, which must differ in more than letter case. */
public final class UniqueNames {
  private UniqueNames() {}

  /** The same fields, in which a repeated name is numbered. */
  public static List<Field> of(List<Field> fields) {
    Set<String> original = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Field field : fields) {
      original.add(field.name());
    }
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<Field> renamed = new ArrayList<>();
    for (Field field : fields) {
      String name = field.name();
      for (int number = 1;
          taken.contains(name) || (number > 1 && original.contains(name));
          number++) {
        name = field.name() + "_" + number;
      }
      taken.add(name);
      renamed.add(new Field(name, field.type(), field.width(), field.decimals()));
    }
    return renamed;
  }
}

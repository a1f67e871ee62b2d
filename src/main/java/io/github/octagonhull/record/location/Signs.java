package io.github.octagonhull.record.location;

import java.util.List;
import java.util.regex.Pattern;

/** A hemisphere written as a sign, in a column such as {@code lat_sign}. */
final class Signs {
  static final String WORD = "sign|segno|sinal|vorzeichen";

  private static final Pattern NAME = Pattern.compile(WORD);
  private static final Pattern CELL = Pattern.compile("[-+\u2212]|[-+\u2212]?1([.,]0*)?");

  private Signs() {}

  /** 1 or -1, or 0 for a cell that is no sign. */
  static int of(String cell) {
    if (!CELL.matcher(cell).matches()) {
      return 0;
    }
    return cell.charAt(0) == '+' || cell.charAt(0) == '1' ? 1 : -1;
  }

  /** Without any minus, a 1 beside other cells is some other code, and may well mean south. */
  static boolean areIn(LocationNames names, int column, int degrees, FirstRecords first) {
    if (!NAME.matcher(names.plain(column)).find()) {
      return false;
    }
    List<Integer> signs =
        first.all().stream()
            .filter(
                row -> !row.isEmpty(column) && LocationNames.startsWithNumber(row.text(degrees)))
            .map(row -> of(row.text(column)))
            .toList();
    return signs.contains(-1) || !signs.contains(0);
  }
}

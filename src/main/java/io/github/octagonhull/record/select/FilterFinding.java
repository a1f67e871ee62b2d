package io.github.octagonhull.record.select;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Diagnostic.Kind;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.RowTally;
import io.github.octagonhull.record.date.DateOrder;
import io.github.octagonhull.record.date.DateSpan;

/** What a filter tells the user about the cells of a field. */
enum FilterFinding {
  INCOMPARABLE,
  UNCLEAR_MARK,
  BLANK_DROPPED,
  BLANK_KEPT;

  Diagnostic about(String field, RowTally rows) {
    String where = " (" + rows.rows() + ")";
    String cells =
        (Words.count(rows.count(), "cell") + " of " + field)
            + (", such as " + Texts.quoted(rows.example()) + where);
    String blanks = Words.count(rows.count(), "record") + " because " + field + " is blank" + where;
    String text =
        switch (this) {
          case INCOMPARABLE ->
              ("could not compare " + cells + ", and took the comparison as false")
                  + dateAdvice(rows.example(), field);
          case UNCLEAR_MARK ->
              rows.example().contains(",")
                  ? "took the comma for a decimal comma in " + cells
                  : "took the point for a decimal point in " + cells;
          case BLANK_DROPPED ->
              "dropped " + blanks + "; to keep such records, add OR " + field + " IS NULL";
          case BLANK_KEPT ->
              "kept " + blanks + "; to drop such records, add AND NOT " + field + " IS NULL";
        };
    text = Option.WHERE + " " + text;
    Diagnostic finding =
        this == INCOMPARABLE
            ? Diagnostic.doubt(Kind.UNCOMPARED_CELL, text)
            : Diagnostic.notice(Kind.UNCOMPARED_CELL, text);
    return finding.about(rows.count(), rows.firstRows());
  }

  private static String dateAdvice(String example, String field) {
    int readings = DateSpan.readings(example, DateOrder.UNKNOWN).size();
    if (readings == 1
        || (DateSpan.readings(example, DateOrder.DMY).isEmpty()
            && DateSpan.readings(example, DateOrder.MDY).isEmpty())) {
      return "";
    }
    String year = readings == 0 ? "yy" : "yyyy";
    return "; say which is the day, as in dateParse('dd/MM/" + year + "', " + field + ")";
  }
}

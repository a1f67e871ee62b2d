package io.github.octagonhull.bench.paper;

import io.github.octagonhull.bench.harness.MarkdownTable;
import java.util.StringJoiner;

/** The paper's claims, each beside what was measured. */
final class ClaimTable {
  private final StringJoiner text = new StringJoiner("\n");
  private final MarkdownTable table =
      MarkdownTable.ofText(text::add, "Claim", "Paper", "Measured", "Verdict");

  void claim(String claim, String paper, String measured, Verdict verdict) {
    table.row(claim, paper, measured, verdict.text);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

package io.github.octagonhull.record;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps diagnostics, each once and in the order of their arrival, to be given later. Thread-safe.
 */
public final class HeldDiagnostics implements Warnings {
  private final Map<String, Diagnostic> held = new LinkedHashMap<>();

  @Override
  public synchronized void report(Diagnostic diagnostic) {
    held.putIfAbsent(diagnostic.toString(), diagnostic);
  }

  @Override
  public void doubtful(String message) {
    report(Diagnostic.doubt(Diagnostic.Kind.IRREGULAR_FILE, message));
  }

  @Override
  public void notice(String message) {
    report(Diagnostic.notice(Diagnostic.Kind.ADVICE, message));
  }

  public synchronized List<Diagnostic> all() {
    return List.copyOf(held.values());
  }

  /** Passes them all on. */
  public void giveTo(Warnings warnings) {
    for (Diagnostic diagnostic : all()) {
      warnings.report(diagnostic);
    }
  }
}

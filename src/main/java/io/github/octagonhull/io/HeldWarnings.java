package io.github.octagonhull.io;

import io.github.octagonhull.layer.Warnings;
import java.util.Collection;

/**
 * Keeps warnings to be given later. The collections decide their order, and whether they repeat.
 */
public record HeldWarnings(Collection<String> doubts, Collection<String> notices)
    implements Warnings {
  @Override
  public void doubtful(String message) {
    doubts.add(message);
  }

  @Override
  public void notice(String message) {
    notices.add(message);
  }
}

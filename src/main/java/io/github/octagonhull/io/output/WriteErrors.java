package io.github.octagonhull.io.output;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Words a failure to write: the output the user named, the cause, and what to do. */
final class WriteErrors {
  private WriteErrors() {}

  static DataException of(Path output, IOException failure) {
    return of(output, failure, "");
  }

  static DataException of(Path output, IOException failure, String addition) {
    return DataException.in(output, "cannot be written: " + cause(failure) + addition, failure);
  }

  /** By the final move the folder has been written to, so a refusal comes from the old file. */
  static DataException ofMove(Path output, IOException failure, String addition) {
    String held =
        "cannot be replaced: permission denied, as when another program has it open;"
            + " close it there, or choose another name";
    return failure instanceof AccessDeniedException
        ? DataException.in(output, held + addition, failure)
        : of(output, failure, addition);
  }

  private static String cause(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied; choose a folder that you may write to";
    }
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist; create the folder first";
    }
    if (failure instanceof ClosedChannelException) {
      return "the run was stopped";
    }
    String reason =
        Objects.requireNonNullElse(
            failure instanceof FileSystemException e ? e.getReason() : failure.getMessage(),
            failure.getClass().getSimpleName());
    String words = reason.toLowerCase(Locale.ROOT);
    if (words.contains("space") || words.contains("quota")) {
      return "the disk is full; free some space or write to another disk";
    }
    return words.contains("read-only") ? "the disk is read-only; choose another folder" : reason;
  }
}

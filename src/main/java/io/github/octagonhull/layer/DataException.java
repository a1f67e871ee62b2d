package io.github.octagonhull.layer;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The data is at fault. The message is the one line a user sees: the cause, and what to do. */
public final class DataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String file;

  /** A fault that we found ourselves. */
  public DataException(String message) {
    super(message);
    file = null;
  }

  /** A fault that another library reported as {@code cause}. */
  public DataException(String message, @Nullable Throwable cause) {
    super(message, cause);
    file = null;
  }

  private DataException(String file, String problem, @Nullable Throwable cause) {
    super(file + ": " + problem, cause);
    this.file = file;
  }

  /** A fault of a file, given as a path or a name, with which the message then starts. */
  public static DataException in(Object file, String problem) {
    return in(file, problem, null);
  }

  /** A fault of a file, which another library reported as {@code cause}. */
  public static DataException in(Object file, String problem, @Nullable Throwable cause) {
    return new DataException(file.toString(), problem, cause);
  }

  /** The message, which names options as {@link HullOptions} does. */
  @Override
  public String getMessage() {
    return message(Spelling.JAVA);
  }

  /** The message, with the options that it names spelled for Java or for the command line. */
  public String message(Spelling spelling) {
    return spelling.word(String.valueOf(super.getMessage()));
  }

  /** The file at fault, if it is known. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /**
   * Returns this fault if it already names a file, and otherwise a copy that names the given one.
   */
  public DataException orIn(Object otherFile) {
    return file != null ? this : in(otherFile, String.valueOf(super.getMessage()), this);
  }
}

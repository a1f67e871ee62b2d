package io.github.octagonhull.io.archive;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Spelling;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the warnings and errors about a temporary copy name the file in the zip instead. */
final class ZipNaming implements Warnings {
  private final String folder;
  private final String shownName;
  private final Warnings warnings;

  ZipNaming(Path folder, String shownName, Warnings warnings) {
    this.folder = folder.toString();
    this.shownName = shownName;
    this.warnings = warnings;
  }

  interface Step<T> {
    T take() throws IOException;
  }

  <T> T during(Step<T> step) throws IOException {
    try {
      return step.take();
    } catch (UsageException e) {
      throw new UsageException(renamed(String.valueOf(e.getMessage())), e.cure());
    } catch (DataException e) {
      throw isCopy(e.file())
          ? DataException.in(shownName, after(e.file(), e.message(Spelling.COMMAND_LINE)), e)
          : e;
    }
  }

  @Override
  public void report(Diagnostic found) {
    if (!isCopy(found.file())) {
      warnings.report(found);
      return;
    }
    String text = after(found.file(), found.message(Spelling.COMMAND_LINE));
    Diagnostic same =
        switch (found.level()) {
          case DOUBT -> Diagnostic.doubt(found.kind(), text);
          case NOTICE -> Diagnostic.notice(found.kind(), text);
          case NOTE -> Diagnostic.note(found.kind(), text);
        };
    warnings.report(same.in(shownName).about(found.count(), found.firstRows()));
  }

  @Override
  public void doubtful(String message) {
    warnings.doubtful(renamed(message));
  }

  @Override
  public void notice(String message) {
    warnings.notice(renamed(message));
  }

  private boolean isCopy(Optional<String> file) {
    return file.orElse("").startsWith(folder);
  }

  private static String after(Optional<String> file, String message) {
    return message.substring((file.orElseThrow() + ": ").length());
  }

  private String renamed(String message) {
    return message.replaceFirst(
        Pattern.quote(folder) + "[^:]*", Matcher.quoteReplacement(shownName));
  }
}

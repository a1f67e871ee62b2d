package io.github.octagonhull.cli;

import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.LayerInternals;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Words;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A run's inputs, and the coordinate systems that they are read in. */
final class InputFiles implements Closeable {
  /** Later files are opened twice, so that thousands do not exhaust the file handles. */
  private static final int MOST_OPEN = 64;

  static final String OWN_SYSTEMS =
      "; save the inputs in a format that declares a system, and choose one with --to-crs";

  private final List<InputFile> files = new ArrayList<>();
  private final @Nullable Crs givenCrs;

  /** One object for each system, however the files spell it. */
  private final List<Crs> systems = new ArrayList<>();

  private final Warnings warnings;
  private boolean allDeclare = true;
  private final boolean namesRepeat;

  InputFiles(List<Path> paths, Request request, Warnings warnings) {
    givenCrs = request.crs();
    this.warnings = warnings;
    Set<String> names = new HashSet<>();
    for (Path path : paths) {
      files.add(new InputFile(path, request.reading(), warnings));
      names.add(Outputs.fileName(path));
    }
    namesRepeat = names.size() < paths.size();
  }

  /** What a message about all of them starts with. */
  static String nameOf(List<Path> paths) {
    String first = paths.isEmpty() ? Main.NAME : Format.nameOf(paths.get(0));
    return paths.size() < 2
        ? first
        : first + " and " + Words.count(paths.size() - 1L, "other input");
  }

  /** Opens every input, so that what is wrong with any header is told before the long work. */
  void describe() throws IOException {
    systems.clear();
    allDeclare = true;
    for (int i = 0; i < files.size(); i++) {
      InputFile file = files.get(i);
      file.describe();
      allDeclare &= file.declaredCrs.isKnown();
      if (i >= MOST_OPEN && Files.isRegularFile(file.path)) {
        file.close();
      }
    }
  }

  List<InputFile> all() {
    return files;
  }

  /** The file's name as a value: with its folder only if that is needed to tell it apart. */
  String labelOf(InputFile file) {
    return namesRepeat || Outputs.isStandardOutput(file.path)
        ? file.toString()
        : Outputs.fileName(file.path);
  }

  /** Where only some inputs lack a system, {@code --crs} is meant for those. */
  Crs crsOf(InputFile file) {
    boolean isGiven = allDeclare || !file.declaredCrs.isKnown();
    Crs crs = givenCrs != null && isGiven ? givenCrs : file.declaredCrs;
    for (Crs known : systems) {
      if (known.equals(crs) || known.isSameAs(crs)) {
        return known;
      }
    }
    systems.add(crs);
    return crs;
  }

  /** The options with what the inputs say of their coordinates. */
  HullOptions applyTo(HullOptions options, boolean projects) {
    InputFile first = files.get(0);
    Crs crs = crsOf(first);
    boolean degrees = false;
    for (InputFile file : files) {
      degrees |= file.isNamedAsDegrees;
      Crs own = crsOf(file);
      if (own.isKnown() != crs.isKnown()) {
        throw DataException.in(
            own.isKnown() ? first : file,
            ("declares no coordinate system, unlike " + (own.isKnown() ? file : first))
                + "; name it with --crs"
                + (projects ? "" : ", and if the two differ, choose one with --to-crs"));
      }
      if (!own.equals(crs) && !projects) {
        throw DataException.in(
            file,
            ("is in " + own.name() + ", but " + first + " is in " + crs.name())
                + "; choose one system for the hulls with --to-crs");
      }
    }
    if (givenCrs != null && files.size() > 1) {
      files.forEach(file -> doubtOneSystemFor(file, givenCrs));
    }
    return LayerInternals.namedAsDegrees(options.crs(crs), degrees);
  }

  /** The bounds of all inputs together would hide one that {@code --crs} does not fit. */
  private void doubtOneSystemFor(InputFile file, Crs given) {
    InputFile first = files.get(0);
    if (allDeclare && !file.declaredCrs.isSameAs(first.declaredCrs)) {
      warnings.notice(
          (file + ": declares " + file.declaredCrs.name() + ", and " + first + " ")
              + (first.declaredCrs.name() + ", but --crs takes both to be in " + given.name())
              + " and moves nothing; if they are right, give only --to-crs");
    } else if (!file.declaredCrs.isKnown()
        && file.isNamedAsDegrees
        && isNamingMixed()
        && !given.isInDegrees()) {
      warnings.doubtful(
          (file + ": has longitude and latitude, but --crs takes it to be in " + given.name())
              + OWN_SYSTEMS);
    }
  }

  /** Whether only some of the inputs without a system call their coordinates degrees. */
  boolean isNamingMixed() {
    return files.stream()
            .filter(file -> !file.declaredCrs.isKnown())
            .map(file -> file.isNamedAsDegrees)
            .distinct()
            .count()
        > 1;
  }

  @Override
  public void close() throws IOException {
    for (InputFile file : files) {
      file.close();
    }
  }
}

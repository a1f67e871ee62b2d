package io.github.octagonhull.engine;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run's inputs, and the coordinate systems that they are read in. */
final class Inputs implements Closeable {
  /** Later files are opened twice, so that thousands do not exhaust the file handles. */
  private static final int MOST_OPEN = 64;

  private static final String OWN_SYSTEMS =
      "; save the inputs in a format that declares a system, and choose one with " + Option.TO_CRS;

  private final List<Input> files;
  private final @Nullable Crs givenCrs;

  /** One object for each system, however the files spell it. */
  private final List<Crs> systems = new ArrayList<>();

  private final Warnings warnings;
  private boolean allDeclare = true;

  Inputs(List<Input> files, @Nullable Crs givenCrs, Warnings warnings) {
    this.files = List.copyOf(files);
    this.givenCrs = givenCrs;
    this.warnings = warnings;
  }

  String name() {
    return Input.nameOf(files.get(0).toString(), files.size());
  }

  /** Opens every input, so that what is wrong with any header is told before the long work. */
  void describe() throws IOException {
    systems.clear();
    allDeclare = true;
    for (int i = 0; i < files.size(); i++) {
      Input file = files.get(i);
      file.describe();
      allDeclare &= file.declaredCrs.isKnown();
      if (i >= MOST_OPEN && file.canBeReadAgain) {
        file.close();
      }
    }
  }

  List<Input> all() {
    return files;
  }

  /** Where only some inputs lack a system, the one that the user gave is meant for those. */
  Crs crsOf(Input file) {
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

  /** A copy of the settings with what the inputs say of their coordinates. */
  HullSettings applyTo(HullSettings requested) {
    HullSettings settings = requested.clone();
    Input first = files.get(0);
    settings.crs = crsOf(first);
    boolean projects = settings.toCrs != null;
    for (Input file : files) {
      settings.namedAsDegrees |= file.isNamedAsDegrees;
      Crs own = crsOf(file);
      if (own.isKnown() != settings.crs.isKnown()) {
        throw DataException.in(
            own.isKnown() ? first : file,
            ("declares no coordinate system, unlike " + (own.isKnown() ? file : first))
                + ("; name it with " + Option.CRS)
                + (projects ? "" : ", and if the two differ, choose one with " + Option.TO_CRS));
      }
      if (!own.equals(settings.crs) && !projects) {
        throw DataException.in(
            file,
            ("is in " + own.name() + ", but " + first + " is in " + settings.crs.name())
                + ("; choose one system for the hulls with " + Option.TO_CRS));
      }
    }
    if (givenCrs != null && files.size() > 1) {
      files.forEach(file -> doubtOneSystemFor(file, givenCrs));
    }
    return settings;
  }

  /** The bounds of all inputs together would hide one that the given system does not fit. */
  private void doubtOneSystemFor(Input file, Crs given) {
    Input first = files.get(0);
    Diagnostic.Kind kind = Diagnostic.Kind.COORDINATE_SYSTEM;
    if (allDeclare && !file.declaredCrs.isSameAs(first.declaredCrs)) {
      String text =
          ("declares "
                  + file.declaredCrs.name()
                  + ", and "
                  + first
                  + " "
                  + first.declaredCrs.name())
              + (", but " + Option.CRS + " takes both to be in " + given.name())
              + (" and moves nothing; if they are right, give only " + Option.TO_CRS);
      warnings.report(Diagnostic.notice(kind, text).in(file));
    } else if (!file.declaredCrs.isKnown()
        && file.isNamedAsDegrees
        && isNamingMixed()
        && !given.isInDegrees()) {
      String text =
          "has longitude and latitude, but " + Option.CRS + " takes it to be in " + given.name();
      warnings.report(Diagnostic.doubt(kind, text + OWN_SYSTEMS).in(file));
    }
  }

  /** Of inputs without a system, of which some have points that cannot be degrees. */
  void doubtMixedUnits() {
    if (isNamingMixed()) {
      String text =
          "some have longitude and latitude, and others what cannot be degrees" + OWN_SYSTEMS;
      warnings.report(Diagnostic.doubt(Diagnostic.Kind.COORDINATE_SYSTEM, text).in(name()));
    }
  }

  /** Whether only some of the inputs without a system call their coordinates degrees. */
  private boolean isNamingMixed() {
    boolean someDo = false;
    boolean someDoNot = false;
    for (Input file : files) {
      someDo |= !file.declaredCrs.isKnown() && file.isNamedAsDegrees;
      someDoNot |= !file.declaredCrs.isKnown() && !file.isNamedAsDegrees;
    }
    return someDo && someDoNot;
  }

  @Override
  public void close() throws IOException {
    for (Input file : files) {
      file.close();
    }
  }
}

package io.github.octagonhull.layer;

import io.github.octagonhull.message.Option;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something that a user should hear about a run that can still finish. It tells what kind of thing
 * was found, in how many records, in which rows first, and which option cures it. Immutable.
 */
public final class Diagnostic {
  /** How serious a diagnostic is. */
  public enum Level {
    /** Some input is wrong, or may be misread. A strict run fails on it. */
    DOUBT,
    /** The input is sound, but the result may surprise. */
    NOTICE,
    /** A remark on the result, which is worth a look. */
    NOTE
  }

  /** What was found. Later releases may add kinds. */
  public enum Kind {
    /** Records without a usable location were skipped. */
    NO_LOCATION(null),
    /** A location may not mean what it was read as. */
    UNSURE_LOCATION(null),
    /** Records lie at a placeholder for a missing location, such as 0,0. */
    PLACEHOLDER(Option.CLEAN),
    /** Records have a longitude or a latitude that does not exist. */
    OFF_THE_GLOBE(Option.CLEAN),
    /** The file itself marks records as absent, extinct or wrong. */
    FLAGGED_RECORD(Option.CLEAN),
    /** The file marks records that may not belong in a range, such as fossils. */
    UNUSUAL_RECORD(Option.WHERE),
    /** The filter met cells that are blank, or that it could not compare. */
    UNCOMPARED_CELL(Option.WHERE),
    /** Values are not dates, or not precise enough for their period. */
    UNUSABLE_DATE(Option.PERIOD),
    /** The text's encoding was guessed, or does not fit. */
    ENCODING(Option.ENCODING),
    /** The file departs from its format, or is damaged. */
    IRREGULAR_FILE(null),
    /** The file holds more layers or geometry columns than were read. */
    UNREAD_DATA(null),
    /** The coordinates may not fit their system, or its datum shift is unknown. */
    COORDINATE_SYSTEM(Option.CRS),
    /** An option works in other units than the user may think. */
    UNITS(null),
    /** A hull spans more than half of the globe. */
    WIDE_HULL(Option.SPHERICAL),
    /** One place holds up most of a hull's area. */
    STRAY_PLACE(Option.CORNERS),
    /** The groups may not be the ones that were meant, or some were left out. */
    GROUPS(null),
    /** The mask was repaired, or may not fit the hulls. */
    MASK(Option.CLIP),
    /** The output's format cannot hold everything as it is. */
    OUTPUT(null),
    /** Advice of any other kind. */
    ADVICE(null);

    private final @Nullable Option cure;

    Kind(@Nullable Option cure) {
      this.cure = cure;
    }
  }

  private final Level level;
  private final Kind kind;
  private final String text;
  private final @Nullable String file;
  private final long count;
  private final List<Long> firstRows;

  private Diagnostic(
      Level level,
      Kind kind,
      String text,
      @Nullable String file,
      long count,
      List<Long> firstRows) {
    this.level = level;
    this.kind = kind;
    this.text = text;
    this.file = file;
    this.count = count;
    this.firstRows = List.copyOf(firstRows);
  }

  /** A {@link Level#DOUBT} with this text. */
  public static Diagnostic doubt(Kind kind, String text) {
    return new Diagnostic(Level.DOUBT, kind, text, null, 0, List.of());
  }

  /** A {@link Level#NOTICE} with this text. */
  public static Diagnostic notice(Kind kind, String text) {
    return new Diagnostic(Level.NOTICE, kind, text, null, 0, List.of());
  }

  /** A {@link Level#NOTE} with this text. */
  public static Diagnostic note(Kind kind, String text) {
    return new Diagnostic(Level.NOTE, kind, text, null, 0, List.of());
  }

  /**
   * Returns a copy that names a file, given as a path or a name. A file that is already named
   * stays.
   */
  public Diagnostic in(Object source) {
    return file != null
        ? this
        : new Diagnostic(level, kind, text, source.toString(), count, firstRows);
  }

  /** Returns a copy that holds the number of records concerned, and the rows of the first few. */
  public Diagnostic about(long records, List<Long> rows) {
    return new Diagnostic(level, kind, text, file, records, rows);
  }

  /** Returns a copy in which the options always have this spelling. */
  Diagnostic wordedFor(Spelling spelling) {
    return new Diagnostic(level, kind, spelling.word(text), file, count, firstRows);
  }

  /** How serious this diagnostic is. */
  public Level level() {
    return level;
  }

  /** What was found. */
  public Kind kind() {
    return kind;
  }

  /** The file that it is about, if that is known. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** How many records it is about; 0 if it is not about records. */
  public long count() {
    return count;
  }

  /** The rows of the first few of those records, counted from 1. */
  public List<Long> firstRows() {
    return firstRows;
  }

  /** The option that deals with it, such as {@code clean}, if there is one. */
  public Optional<String> cure(Spelling spelling) {
    return Optional.ofNullable(kind.cure).map(option -> spelling.word(option.toString()));
  }

  /** One line for the user, which starts with the file's name if that is known. */
  public String message(Spelling spelling) {
    return (file == null ? "" : file + ": ") + spelling.word(text);
  }

  @Override
  public String toString() {
    return message(Spelling.JAVA);
  }
}

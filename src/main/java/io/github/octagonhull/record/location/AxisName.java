package io.github.octagonhull.record.location;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a column's name says of longitude, or of latitude: {@code pickup_lon_min} holds the minutes
 * of a longitude with the stem {@code pickup}.
 *
 * @param stem what is left without the axis, the role, the hemisphere and the unit
 * @param side 'W' or 'S' if the values count that way, 'O' if that may be east or west, else 0
 * @param meaningOfO 'E' or 'W' if the name's language tells which the letter O is, else 0
 */
record AxisName(Kind kind, Role role, String stem, char side, char meaningOfO) {
  enum Kind {
    NONE,
    DEGREES,
    /** A word that is also the length or the width of a thing. */
    LENGTH_OR_DEGREES,
    PLANE
  }

  enum Role {
    VALUE,
    MINUTES,
    SECONDS,
    HEMISPHERE
  }

  private static final AxisName NONE = new AxisName(Kind.NONE, Role.VALUE, "", '\0', '\0');

  private static final Pattern SIGNS =
      Pattern.compile("(?i)neg|minus|[(\\[=/ ][-−] ?[=ws]\\b|[ws][ =]*[-−][)\\]]");

  /** As in "(west positive, east negative)". */
  private static final Pattern BACKWARDS =
      Pattern.compile(
          "(?i)[(\\[] *((\\+|pos\\w*)[ =:]*(w|west|s|south)\\b|(w|west|s|south)[ =:]*(is )?(\\+|pos))");

  /** A hemisphere that is joined to a degree sign typed as o, to DEG, or to a Dutch axis. */
  private static final Pattern JOINED_SIDE =
      Pattern.compile(
          "\\bo([NSEW])\\b|(?i:deg([NEW])\\b|(noord|zuid|oost|west)er(?=breedte|lengte))");

  // Each list has the longer of two words first. Accents are taken off names beforehand.
  private static final List<String> LONGITUDES =
      words(
          "longitudine longitude longitud long lon lng langengrad laengengrad lengtegraad"
              + " lengdegrad længdegrad langdgrad pituusaste boylam долгота довгота дължина");
  private static final List<String> LATITUDES =
      words(
          "latitudine latitude latitud lat breitengrad breedtegraad breddegrad breddgrad"
              + " leveysaste enlem широта ширина");
  private static final List<String> LENGTHS =
      words(
          "lange laenge lengte długosc dlugosc delka dlzka hosszusag μηκος lengde langd pituus duzina dolzina");
  private static final List<String> WIDTHS =
      words("breite breedte szerokosc sirka szelesseg πλατος bredde bredd leveys sirina");
  private static final List<String> XS =
      words("x easting eastings rechtswert ostwert xutm utmx utme xpos posx");
  private static final List<String> YS =
      words("y northing northings hochwert nordwert yutm utmy utmn ypos posy");
  private static final List<String> UTM_XS = words("e east este est ost");
  private static final List<String> UTM_YS = words("n north norte nord");
  private static final List<String> UNITS =
      words(
          "d dd deg degs degree degrees dec decimal grad grado grados graus gradi degre degres dms");
  private static final List<String> MINUTES =
      words("m mm mn min mins minute minutes minuten minuto minutos minuti decmin");
  private static final List<String> SECONDS =
      words("ss sec secs second seconds sek sekunde sekunden seg segundos secondes secondi");
  private static final List<String> SIDES =
      words(
          "h hem hemi hemis hemisphere hemisferio dir direction ref ns sn ew we card cardinal"
              + " sign signe signo segno sinal vorzeichen");

  /** Reads a name for the axis that counts eastwards, or for the other. */
  static AxisName of(String name, boolean isEast) {
    List<String> rest = wordsOf(JOINED_SIDE.matcher(name).replaceAll(" $1$2$3 "));
    Kind kind = Kind.DEGREES;
    String word = remove(rest, isEast ? LONGITUDES : LATITUDES, true);
    if (word.isEmpty()) {
      word = remove(rest, isEast ? LENGTHS : WIDTHS, false);
      boolean isGeographic =
          rest.removeIf(other -> other.matches("geo.*|zem.*|foldrajzi|γεωγραφικο"));
      kind = isGeographic ? Kind.DEGREES : Kind.LENGTH_OR_DEGREES;
    }
    return word.isEmpty()
        ? onPlane(wordsOf(name), isEast)
        : inDegrees(name, kind, word, rest, isEast);
  }

  private static AxisName onPlane(List<String> rest, boolean isEast) {
    boolean isAxis =
        !remove(rest, isEast ? XS : YS, false).isEmpty()
            || (rest.contains("utm") && !remove(rest, isEast ? UTM_XS : UTM_YS, false).isEmpty());
    return isAxis ? new AxisName(Kind.PLANE, Role.VALUE, String.join(" ", rest), '\0', '\0') : NONE;
  }

  private static AxisName inDegrees(
      String name, Kind kind, String word, List<String> rest, boolean isEast) {
    char meaningOfO =
        word.matches("longitud(ine)?") ? 'W' : word.matches("(lae?|le)ng.+") ? 'E' : '\0';
    Role role = roleOf(rest, name);
    Set<Character> sides = new HashSet<>();
    for (String other : List.copyOf(rest)) {
      char side = other.equals("o") && meaningOfO == 0 ? 'O' : Angles.side(other, meaningOfO);
      if ((isEast ? "EWO" : "NS").indexOf(side) >= 0) {
        sides.add(side);
        rest.remove(other);
      }
    }
    // "Longitude (W is negative)" explains the signs, and changes none.
    boolean explainsSigns = !sides.isEmpty() && SIGNS.matcher(name).find();
    char side = explainsSigns || sides.size() != 1 ? '\0' : sides.iterator().next();
    if (!sides.isEmpty() && BACKWARDS.matcher(name).find()) {
      side = isEast ? 'W' : 'S';
    } else if (sides.size() > 1 && !explainsSigns) {
      role = Role.HEMISPHERE;
    }
    rest.removeAll(UNITS);
    return new AxisName(
        kind, role, String.join(" ", rest), side == 'E' || side == 'N' ? '\0' : side, meaningOfO);
  }

  /** The role that a name such as {@code Min} or {@code N/S} gives the column after an axis. */
  static Role roleAlone(String name) {
    List<String> rest = wordsOf(name);
    rest.removeIf(word -> word.equals("or") || word.equals("indicator") || word.matches("\\d"));
    String joined = String.join("", rest);
    return joined.equals("s")
        ? Role.SECONDS
        : roleOf(new ArrayList<>(List.of(joined)), name.length() > 2 ? "" : name);
  }

  private static Role roleOf(List<String> rest, String name) {
    // Degrees and minutes named together are in one cell.
    if (rest.stream().noneMatch(word -> word.startsWith("deg") || word.equals("dd"))) {
      if (rest.removeAll(SECONDS) || name.matches(".*(\"|″|'')[)\\]]?")) {
        return Role.SECONDS;
      }
      if (rest.removeAll(MINUTES) || name.matches(".*['′][)\\]]?")) {
        return Role.MINUTES;
      }
    }
    // "Latitude with sign" is the value itself.
    return !rest.contains("with") && rest.removeAll(SIDES) ? Role.HEMISPHERE : Role.VALUE;
  }

  /** Takes out and gives the first of some words, which may be allowed to start or end another. */
  private static String remove(List<String> words, List<String> wanted, boolean mayBeJoined) {
    for (String word : wanted) {
      if (words.remove(word)) {
        return word;
      }
    }
    for (int i = 0; mayBeJoined && i < words.size(); i++) {
      for (String word : wanted) {
        if (words.get(i).startsWith(word) || words.get(i).endsWith(word)) {
          words.set(i, words.get(i).replace(word, ""));
          return word;
        }
      }
    }
    return "";
  }

  /** In lower case and without accents, divided at punctuation, digits and capitals. */
  static List<String> wordsOf(String name) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char last = ' ';
    for (char c : (withoutAccents(name) + " ").toCharArray()) {
      boolean isPart = Character.isLetterOrDigit(c) && c != 'º';
      boolean isNew =
          Character.isDigit(c) != Character.isDigit(last)
              || (Character.isUpperCase(c) && Character.isLowerCase(last));
      if ((!isPart || isNew) && !word.isEmpty()) {
        words.add(word.toString().toLowerCase(Locale.ROOT));
        word.setLength(0);
      }
      if (isPart) {
        word.append(c);
      }
      last = c;
    }
    return words;
  }

  private static String withoutAccents(String name) {
    boolean isAscii = name.chars().allMatch(c -> c < 0x80);
    return isAscii
        ? name
        : Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }

  private static List<String> words(String list) {
    return List.of(list.split(" "));
  }

  boolean isInDegrees() {
    return kind == Kind.DEGREES || kind == Kind.LENGTH_OR_DEGREES;
  }

  /** The stem without the x or y that a name such as {@code LONGITUDE_X} adds. */
  String stemWithoutAxis() {
    return (" " + stem + " ").replace(" x ", " ").replace(" y ", " ").strip();
  }

  boolean isHemisphere() {
    return isInDegrees() && role == Role.HEMISPHERE;
  }

  boolean countsBackwards() {
    return side == 'W' || side == 'S';
  }

  boolean hasUnclearSide() {
    return side == 'O';
  }

  AxisName as(Role other) {
    return new AxisName(kind, other, stem, '\0', meaningOfO);
  }
}

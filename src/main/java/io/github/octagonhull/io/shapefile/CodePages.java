package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Encodings as .cpg files, language bytes and people spell them. */
public final class CodePages {
  private CodePages() {}

  /** The encoding called {@code 1251}, {@code ANSI 1252}, {@code Big-5} or the like, if any. */
  public static @Nullable Charset named(String name) {
    String given = name.trim();
    StringBuilder bare = new StringBuilder();
    for (char letter : given.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(letter)) {
        bare.append(letter);
      }
    }
    Charset found = ofBareName(bare.toString());
    return found != null ? found : installed(given);
  }

  private static @Nullable Charset ofBareName(String name) {
    return switch (name) {
      case "utf8", "utf8bom", "utf8sig" -> installed("UTF-8");
      case "shiftjis", "sjis" -> ofNumber(932);
      case "gb2312", "gbk", "euccn" -> installed("GBK");
      case "euckr" -> ofNumber(949);
      case "big5" -> ofNumber(950);
      case "eucjp" -> installed("EUC-JP");
      case "koi8r" -> installed("KOI8-R");
      case "koi8u" -> installed("KOI8-U");
      default -> {
        String digits = name.replaceFirst("^(ansi|oem|cp|windows|win|ibm|ms|iso)+", "");
        if (digits.matches("8859\\d\\d?")) {
          yield installed("ISO-8859-" + digits.substring(4));
        }
        yield digits.matches("\\d{3,5}") ? ofNumber(Integer.parseInt(digits)) : installed(name);
      }
    };
  }

  /** By the number that Windows gives a code page. */
  private static @Nullable Charset ofNumber(int page) {
    return switch (page) {
      case 65001 -> installed("UTF-8");
      case 874, 932, 949, 950 -> installed("MS" + page);
      case 936 -> installed("GBK");
      case 10000 -> installed("x-MacRoman");
      case 10006 -> installed("x-MacGreek");
      case 10007 -> installed("x-MacCyrillic");
      case 10029 -> installed("x-MacCentralEurope");
      case 20866 -> installed("KOI8-R");
      case 21866 -> installed("KOI8-U");
      case 54936 -> installed("GB18030");
      default ->
          installed(page > 28590 && page < 28607 ? "ISO-8859-" + (page - 28590) : "cp" + page);
    };
  }

  /** By byte 29 of a .dbf. The common 0x57, "the writer's own code page", says nothing. */
  static @Nullable Charset ofLanguageByte(int language) {
    int page =
        switch (language) {
          case 0x01, 0x09, 0x0B, 0x0D, 0x0F, 0x11, 0x15, 0x18, 0x19, 0x1B -> 437;
          case 0x02, 0x0A, 0x0E, 0x10, 0x12, 0x14, 0x16, 0x1A, 0x1D, 0x25, 0x37 -> 850;
          case 0x03, 0x58, 0x59 -> 1252;
          case 0x04 -> 10000;
          case 0x08, 0x17, 0x66 -> 865;
          case 0x13, 0x7B -> 932;
          case 0x1C, 0x6C -> 863;
          case 0x1F, 0x22, 0x23, 0x40, 0x64, 0x87 -> 852;
          case 0x24 -> 860;
          case 0x26, 0x65 -> 866;
          case 0x4D, 0x7A -> 936;
          case 0x4E, 0x79 -> 949;
          case 0x4F, 0x78 -> 950;
          case 0x50, 0x7C -> 874;
          case 0x67 -> 861;
          case 0x6A, 0x86 -> 737;
          case 0x6B, 0x88 -> 857;
          case 0x7D -> 1255;
          case 0x7E -> 1256;
          case 0x96 -> 10007;
          case 0x97 -> 10029;
          case 0x98 -> 10006;
          case 0xC8 -> 1250;
          case 0xC9 -> 1251;
          case 0xCA -> 1254;
          case 0xCB -> 1253;
          case 0xCC -> 1257;
          default -> 0;
        };
    return page == 0 ? null : ofNumber(page);
  }

  /** Whether a .dbf, whose padding and numbers are ASCII, can be in this encoding. */
  static boolean extendsAscii(Charset charset) {
    String sample = " 09AZaz";
    return new String(sample.getBytes(US_ASCII), charset).equals(sample);
  }

  private static @Nullable Charset installed(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}

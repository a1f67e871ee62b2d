package io.github.octagonhull.io.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.csv.CsvLayerReader.Layout;
import io.github.octagonhull.io.text.ByteSource;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** One table as a Darwin Core archive's meta.xml describes it, by the Darwin Core text guide. */
final class MetaXml {
  /** GBIF's, with some 450 fields, has 40 KB. */
  private static final int MOST_BYTES = 1 << 21;

  private static final Pattern ROOT = Pattern.compile("<(\\w+:)?archive\\b");

  /** The terms that hold dates. */
  private static final Pattern DATED = Pattern.compile("^date|Date|^(modified|created)$");

  private final String name;
  private final Element table;
  private final Map<String, Term> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private @Nullable List<Term> terms;

  private MetaXml(String name, Element table) {
    this.name = name;
    this.table = table;
  }

  /** The core and then the extensions; none if the file is some other kind of meta.xml. */
  static List<MetaXml> tablesIn(ByteSource file) throws IOException {
    String bytes;
    try (InputStream in = file.opener().open()) {
      bytes = new String(in.readNBytes(MOST_BYTES + 1), ISO_8859_1);
    }
    if (!ROOT.matcher(bytes.replace("\0", "")).find()) {
      return List.of();
    }
    if (bytes.length() > MOST_BYTES) {
      throw DataException.in(file.name(), "is over 2 MiB, too long for a meta.xml");
    }
    // XML would turn a tab that is typed as the separator into a space.
    Element root = parse(file.name(), bytes.replace("=\"\t\"", "=\"\\t\"").getBytes(ISO_8859_1));
    List<Element> tables = children(root, "core");
    if (tables.size() != 1) {
      throw DataException.in(file.name(), "must describe one <core>, not " + tables.size());
    }
    tables.addAll(children(root, "extension"));
    return tables.stream().map(table -> new MetaXml(file.name(), table)).toList();
  }

  private static Element parse(String name, byte[] xml) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      // Without a DOCTYPE there is no entity, to expand or to fetch.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", TextLimits.NESTING);
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      return parser.parse(new ByteArrayInputStream(xml)).getDocumentElement();
    } catch (SAXException | IOException e) {
      String why = String.valueOf(e.getMessage());
      throw DataException.in(
          name,
          why.contains("disallow-doctype-decl")
              ? "has a DOCTYPE, whose entities are never read; remove it"
              : "is not valid XML (" + Texts.oneLine(why, 120) + "); get the archive again",
          e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The files that hold the rows, relative to the meta.xml. */
  List<String> locations() {
    List<String> locations = new ArrayList<>();
    for (Element files : children(table, "files")) {
      for (Element location : children(files, "location")) {
        locations.add(location.getTextContent().strip().replaceFirst("^\\./", ""));
      }
    }
    return locations;
  }

  /** Null for Unicode, which is told from the bytes. */
  @Nullable Charset encoding() {
    String encoding = attribute("encoding", "").strip();
    try {
      return encoding.toUpperCase(Locale.ROOT).matches("(UTF[-_]?(8|16))?")
          ? null
          : Charset.forName(encoding);
    } catch (IllegalArgumentException unknown) {
      throw error(
          "has the unknown encoding " + Texts.quoted(encoding) + "; use " + Option.ENCODING);
    }
  }

  Layout layout() {
    String separator = attribute("fieldsTerminatedBy", ",");
    String quote = attribute("fieldsEnclosedBy", "\"");
    String lineEnd = attribute("linesTerminatedBy", "\n");
    if (!separator.matches("[^\r\n]") || !quote.matches("[^\r\n]?") || quote.equals(separator)) {
      throw error("separates or encloses fields in a way that is not read; save the table as CSV");
    }
    if (!lineEnd.isBlank()) {
      throw error("ends rows with " + Texts.quoted(lineEnd) + ", and only line breaks are read");
    }
    int headerLines = number("ignoreHeaderLines", attribute("ignoreHeaderLines", "0"));
    return new Layout(separator.charAt(0), quote, headerLines, columnNames());
  }

  private List<String> columnNames() {
    List<String> names = new ArrayList<>();
    // A term for the identifier's column comes later, and wins.
    for (String kind : List.of("id", "coreid", "field")) {
      for (Element column : children(table, kind)) {
        int index = index(column);
        if (index >= 0) {
          while (names.size() <= index) {
            names.add("");
          }
          names.set(index, kind.equals("field") ? lastPart(column.getAttribute("term")) : kind);
        }
      }
    }
    return names;
  }

  /** The fields, each with its column or its default value or both. */
  List<Term> terms() {
    if (terms == null) {
      List<Element> fields = children(table, "field");
      requireFewFields(fields.size());
      Map<String, String> constants = new HashMap<>();
      for (Element field : fields) {
        if (index(field) < 0 && !fallback(field).isEmpty()) {
          constants.put(lastPart(field.getAttribute("term")), fallback(field));
        }
      }
      Set<String> stored = Set.copyOf(columnNames());
      Pattern dates = Term.datesOf(attribute("dateFormat", ""));
      terms = new ArrayList<>();
      for (Element field : fields) {
        String term = lastPart(field.getAttribute("term"));
        // A constant for a term that has a column fills the empty cells of that.
        String fallback =
            fallback(field).isEmpty() ? constants.getOrDefault(term, "") : fallback(field);
        if (index(field) >= 0 || (!fallback(field).isEmpty() && !stored.contains(term))) {
          terms.add(
              new Term(term, index(field), fallback, DATED.matcher(term).find() ? dates : null));
        }
      }
    }
    return terms;
  }

  /** The field of this name, in any letter case. */
  @Nullable Term term(String wanted) {
    if (byName.isEmpty()) {
      terms().forEach(term -> byName.putIfAbsent(term.name(), term));
    }
    return byName.get(wanted);
  }

  /** The column that links an extension to the core, or -1. */
  int idColumn() {
    List<Element> ids = children(table, "id");
    ids.addAll(children(table, "coreid"));
    return ids.isEmpty() ? -1 : index(ids.get(0));
  }

  /** Whether each row is a thing of this kind, such as {@code Event}. */
  boolean holds(String kind) {
    return lastPart(table.getAttribute("rowType")).equalsIgnoreCase(kind);
  }

  void requireFewFields(long count) {
    if (count > TextLimits.FIELDS) {
      throw error(
          ("describes a table of " + Words.count(count, "field"))
              + (", and the limit is " + Words.count(TextLimits.FIELDS)));
    }
  }

  private int index(Element column) {
    String index = column.getAttribute("index");
    return index.isBlank() ? -1 : number("index", index);
  }

  private static String fallback(Element field) {
    return new String(field.getAttribute("default").getBytes(UTF_8), ISO_8859_1);
  }

  private static String lastPart(String uri) {
    int end = Math.max(uri.lastIndexOf('/'), Math.max(uri.lastIndexOf('#'), uri.lastIndexOf(':')));
    return uri.substring(end + 1).strip();
  }

  /** Whether it has a location in any form. */
  boolean isLocated() {
    return hasCoordinates()
        || Stream.of("footprintWKT", "verbatimLatitude", "verbatimCoordinates")
            .anyMatch(name -> term(name) != null);
  }

  boolean hasCoordinates() {
    return term("decimalLatitude") != null;
  }

  private int number(String attribute, String text) {
    if (!text.strip().matches("\\d{1,9}") || Integer.parseInt(text.strip()) >= TextLimits.FIELDS) {
      throw error(
          ("has " + attribute + "=" + Texts.quoted(text))
              + (", which must be a number below " + Words.count(TextLimits.FIELDS)));
    }
    return Integer.parseInt(text.strip());
  }

  private String attribute(String attribute, String otherwise) {
    String value = table.hasAttribute(attribute) ? table.getAttribute(attribute) : otherwise;
    return value.replace("\\t", "\t").replace("\\n", "\n").replace("\\r", "\r");
  }

  private static List<Element> children(Element parent, String name) {
    List<Element> found = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      String tag = child.getNodeName();
      if (child instanceof Element element
          && tag.substring(tag.indexOf(':') + 1).equalsIgnoreCase(name)) {
        found.add(element);
      }
    }
    return found;
  }

  DataException error(String problem) {
    return DataException.in(name, problem);
  }
}

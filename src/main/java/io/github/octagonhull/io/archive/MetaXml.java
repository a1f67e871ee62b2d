package io.github.octagonhull.io.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.octagonhull.io.csv.CsvLayerReader.Layout;
import io.github.octagonhull.io.text.ByteSource;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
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

  private final String name;
  private final Element table;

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
      throw error("has the unknown encoding " + Texts.quoted(encoding) + "; use --encoding");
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
        if (!column.getAttribute("index").isBlank()) {
          int index = number("index", column.getAttribute("index"));
          while (names.size() <= index) {
            names.add("");
          }
          names.set(index, kind.equals("field") ? term(column) : kind);
        }
      }
    }
    return names;
  }

  /** By field, the values for cells that are empty or that the rows do not have at all. */
  Map<String, String> defaults() {
    Map<String, String> defaults = new LinkedHashMap<>();
    for (Element field : children(table, "field")) {
      if (!field.getAttribute("default").isEmpty()) {
        defaults.put(term(field), field.getAttribute("default"));
      }
    }
    return defaults;
  }

  /** The last part of the term's URI. */
  private static String term(Element field) {
    return field.getAttribute("term").strip().replaceFirst("^.*[/#:]", "");
  }

  boolean hasCoordinates() {
    return children(table, "field").stream()
        .anyMatch(field -> term(field).equalsIgnoreCase("decimalLatitude"));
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

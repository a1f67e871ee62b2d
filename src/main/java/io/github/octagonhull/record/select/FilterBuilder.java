package io.github.octagonhull.record.select;

import static io.github.octagonhull.record.select.Comparison.EQUAL;
import static io.github.octagonhull.record.select.Comparison.GREATER;
import static io.github.octagonhull.record.select.Comparison.LESS;

import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.select.Condition.Junction;
import io.github.octagonhull.record.select.Condition.Not;
import io.github.octagonhull.record.select.Operand.Literal;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.geotools.filter.text.generated.parsers.ECQLParser;
import org.geotools.filter.text.generated.parsers.Node;
import org.geotools.filter.text.generated.parsers.ParseException;
import org.geotools.filter.text.generated.parsers.Token;
import org.geotools.filter.text.generated.parsers.TokenMgrError;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Condition} on a stack as GeoTools' ECQL parser reports each node, operands first.
 * {@code ECQL.toFilter} extends the parser in the same way, but then takes over a second to start
 * GeoTools' factories, and its filters want a feature object for each record.
 */
final class FilterBuilder extends ECQLParser {
  /** A sum is evaluated by recursion, as deep as it has terms. */
  private static final int MOST_OPERATIONS = 1000;

  private final FieldNames names;
  private int operations;

  /** Kept until all is parsed, as the parser also closes the nodes that an error leaves open. */
  private final List<Closed> nodes = new ArrayList<>();

  /** Conditions, operands, time spans, and as strings the names that are not yet looked up. */
  private final Deque<Object> stack = new ArrayDeque<>();

  private final StringBuilder name = new StringBuilder();

  /** A node of the grammar, and its last token. */
  private record Closed(int type, Token token) {}

  /** An item of the list after {@code IN}, or an argument of a function. */
  private record Item(Operand operand) {}

  private FilterBuilder(String ecql, FieldNames names) {
    // The parser would read a backslash before a u as the start of a Java escape.
    super(new StringReader(ecql.replace("\\", "\\u005c")));
    this.names = names;
  }

  static Condition parse(String filter, FieldNames names) {
    FilterBuilder builder = new FilterBuilder(LenientEcql.asEcql(filter, names), names);
    try {
      builder.FilterCompilationUnit();
      for (Closed node : builder.nodes) {
        builder.build(node.type(), node.token());
      }
      return builder.condition();
    } catch (ParseException e) {
      throw badSyntax(filter, placeOf(e));
    } catch (TokenMgrError e) {
      throw badSyntax(filter, ", which has an open quote or a stray character");
    }
  }

  /** As {@link RecordChoice#fieldsNamed}. */
  static @Nullable List<String> namesIn(String filter) {
    // Of the grammar's own words, this one is so common as a name that it is taken for one.
    FieldNames id = new FieldNames("", List.of(new Field("id", FieldType.TEXT)));
    FilterBuilder builder = new FilterBuilder(LenientEcql.asEcql(filter, id), id);
    try {
      builder.FilterCompilationUnit();
    } catch (ParseException | TokenMgrError perhapsAnUnquotedName) {
      return null;
    }
    List<String> found = new ArrayList<>();
    for (Closed node : builder.nodes) {
      switch (node.type()) {
        case JJTIDENTIFIER_PART_NODE -> builder.addToName(node.token());
        case JJTCOMPOUND_ATTRIBUTE_NODE -> found.add(builder.takeName());
        case JJTSUBTRACTNODE,
            JJTFEATURE_ID_NODE,
            JJTEXISTENCE_PREDICATE_EXISTS_NODE,
            JJTEXISTENCE_PREDICATE_DOESNOTEXIST_NODE -> {
          return null;
        }
        default -> {}
      }
    }
    // It may be a field, or the number of the row.
    return found.stream().anyMatch("row"::equalsIgnoreCase) ? null : found;
  }

  private static String placeOf(ParseException fault) {
    Token next = fault.currentToken == null ? null : fault.currentToken.next;
    if (next == null) {
      return "";
    }
    return next.kind == EOF ? ", which ends too soon" : " from " + next.image + " on";
  }

  private static UsageException badSyntax(String filter, String place) {
    return new UsageException(
        (Option.WHERE + ": cannot read the filter " + Texts.quoted(filter) + place)
            + "; write ECQL, such as dop <= 5 AND sex = 'f' AND \"body mass\" IS NOT NULL");
  }

  @Override
  public void jjtreeCloseNodeScope(Node node) {
    nodes.add(new Closed(node.getType(), getToken(0)));
  }

  private void build(int type, Token token) {
    String text = token.image;
    switch (type) {
      case JJTIDENTIFIER_PART_NODE -> addToName(token);
      case JJTIDENTIFIER_NODE, JJTSIMPLE_ATTRIBUTE_NODE -> {}
      case JJTCOMPOUND_ATTRIBUTE_NODE -> stack.push(takeName());
      case JJTFUNCTIONNAME_NODE, JJTDURATION_DATE_NODE -> stack.push(text);
      case JJTEXPRESSION_IN_LIST_NODE, JJTFUNCTIONARG_NODE -> stack.push(new Item(operand()));
      case JJTINTEGERNODE, JJTFLOATINGNODE -> stack.push(Literal.of(number(text)));
      case JJTNEGATIVENUMBER_NODE -> {
        stack.pop();
        stack.push(Literal.of(number("-" + text)));
      }
      case JJTTRUENODE, JJTFALSENODE -> stack.push(Literal.of(type == JJTTRUENODE));
      case JJTSTRINGNODE -> stack.push(Literal.of(unquoted(text).replace("''", "'")));
      case JJTDATETIME_NODE -> stack.push(Literal.ofTime(EcqlPeriod.moment(text)));
      case JJTADDNODE -> stack.push(arithmetic('+'));
      case JJTSUBTRACTNODE -> stack.push(arithmetic('-'));
      case JJTMULNODE -> stack.push(arithmetic('*'));
      case JJTDIVNODE -> stack.push(arithmetic('/'));
      case JJTFUNCTION_NODE -> {
        List<Operand> arguments = items();
        stack.push(FunctionCall.of((String) stack.pop(), arguments));
      }
      case JJTPERIOD_BETWEEN_DATES_NODE,
          JJTPERIOD_WITH_DATE_DURATION_NODE,
          JJTPERIOD_WITH_DURATION_DATE_NODE ->
          stack.push(period());
      default -> stack.push(predicate(type));
    }
  }

  private Condition predicate(int type) {
    return switch (type) {
      case JJTINCLUDE_NODE, JJTEXCLUDE_NODE -> new Condition.Fixed(type == JJTINCLUDE_NODE);
      case JJTBOOLEAN_NOT_NODE -> new Not(condition());
      case JJTBOOLEAN_AND_NODE, JJTBOOLEAN_OR_NODE -> {
        Condition second = condition();
        yield type == JJTBOOLEAN_AND_NODE
            ? Junction.all(condition(), second)
            : Junction.any(List.of(condition(), second));
      }
      case JJTCOMPARISONPREDICATE_EQ_NODE -> comparison(EQUAL);
      case JJTCOMPARISONPREDICATE_NOT_EQUAL_NODE -> new Not(comparison(EQUAL));
      case JJTCOMPARISONPREDICATE_LT_NODE -> comparison(LESS);
      case JJTCOMPARISONPREDICATE_LTE_NODE -> comparison(LESS | EQUAL);
      case JJTCOMPARISONPREDICATE_GT_NODE -> comparison(GREATER);
      case JJTCOMPARISONPREDICATE_GTE_NODE -> comparison(GREATER | EQUAL);
      case JJTBETWEEN_NODE -> between();
      case JJTNOT_BETWEEN_NODE -> new Not(between());
      case JJTIN_PREDICATE_NODE -> in();
      case JJTNOT_IN_PREDICATE_NODE -> new Not(in());
      case JJTLIKE_NODE, JJTILIKE_NODE -> like(type == JJTILIKE_NODE);
      case JJTNOT_LIKE_NODE, JJTNOT_ILIKE_NODE -> new Not(like(type == JJTNOT_ILIKE_NODE));
      case JJTNULLPREDICATENODE -> isNull(operand());
      case JJTNOTNULLPREDICATENODE -> new Not(isNull(operand()));
      case JJTEXISTENCE_PREDICATE_EXISTS_NODE -> exists();
      case JJTEXISTENCE_PREDICATE_DOESNOTEXIST_NODE -> new Not(exists());
      case JJTTPBEFORE_DATETIME_NODE,
          JJTTPAFTER_DATETIME_NODE,
          JJTTPTEQUALS_DATETIME_NODE,
          JJTTPDURING_PERIOD_NODE,
          JJTTPBEFORE_OR_DURING_PERIOD_NODE,
          JJTTPDURING_OR_AFTER_PERIOD_NODE ->
          temporal(type);
      case JJTFEATURE_ID_NODE, JJTID_PREDICATE_NODE ->
          throw new UsageException(
              Option.WHERE + ": IN needs a field before it, as in tag IN (1, 2)");
      default ->
          throw new UsageException(
              Option.WHERE
                  + ": tests fields and not shapes; for a box, compare the coordinate columns, as"
                  + " in x BETWEEN 4 AND 5, or cut the layer first with ogr2ogr -spat");
    };
  }

  private Condition temporal(int type) {
    Object right = stack.pop();
    EcqlPeriod span =
        right instanceof EcqlPeriod period ? period : new EcqlPeriod(at(right), at(right));
    Operand time = operand();
    return switch (type) {
      case JJTTPBEFORE_DATETIME_NODE -> span.isAfter(time);
      case JJTTPAFTER_DATETIME_NODE -> span.isBefore(time);
      case JJTTPTEQUALS_DATETIME_NODE -> span.isJust(time);
      case JJTTPDURING_PERIOD_NODE -> span.contains(time);
      case JJTTPBEFORE_OR_DURING_PERIOD_NODE ->
          Junction.any(List.of(span.isAfter(time), span.contains(time)));
      default -> Junction.any(List.of(span.contains(time), span.isBefore(time)));
    };
  }

  private EcqlPeriod period() {
    Object end = stack.pop();
    Object start = stack.pop();
    return new EcqlPeriod(
        start instanceof String duration ? EcqlPeriod.moved(at(end), duration, -1) : at(start),
        end instanceof String duration ? EcqlPeriod.moved(at(start), duration, 1) : at(end));
  }

  private static TimeReading at(Object literal) {
    return Objects.requireNonNull(((Literal) literal).asTime());
  }

  /** The grammar splits gps:hdop and gps.hdop, which for us are single names. */
  private void addToName(Token part) {
    name.append(part.image.startsWith("\"") ? unquoted(part.image) : part.image);
    if (part.next.kind == COLON || part.next.kind == PERIOD) {
      name.append(part.next.image);
    } else if (part.next.kind == IDENTIFIER) {
      name.append(part.next.beginColumn == part.endColumn + 1 ? '"' : ' ');
    }
  }

  private String takeName() {
    String whole = name.toString();
    name.setLength(0);
    return whole;
  }

  private static String unquoted(String text) {
    return text.substring(1, text.length() - 1);
  }

  /** A whole number keeps all its digits. */
  private static Number number(String text) {
    if (text.contains(".") || text.contains("e") || text.contains("E")) {
      return Double.valueOf(text);
    }
    return text.length() <= 18 ? Long.valueOf(text) : new BigDecimal(text);
  }

  private Operand arithmetic(char operator) {
    if (++operations > MOST_OPERATIONS) {
      throw new UsageException(
          Option.WHERE
              + ": the filter has more than "
              + Words.count(MOST_OPERATIONS)
              + " of + - * and /");
    }
    Operand right = operand();
    Operand left = operand();
    for (Operand side : List.of(left, right)) {
      if (side instanceof Literal literal && Double.isNaN(literal.asNumber())) {
        String text = Texts.quoted(Texts.of(literal.constant()));
        throw new UsageException(Option.WHERE + ": " + operator + " takes numbers, not " + text);
      }
    }
    return new Operand.Arithmetic(left, operator, right);
  }

  private Condition comparison(int outcomes) {
    Operand right =
        stack.peek() instanceof String ? names.column((String) stack.pop(), true) : operand();
    Operand left = operand();
    if (outcomes == EQUAL
        && (isEmptyText(right) ? left : isEmptyText(left) ? right : null)
            instanceof Operand.Column field) {
      return isNull(field);
    }
    return Comparison.of(left, outcomes, right);
  }

  /** Formats differ on whether an empty text is null, so for a filter it always is. */
  private static boolean isEmptyText(Operand operand) {
    return operand instanceof Literal literal
        && literal.constant() instanceof String text
        && text.isBlank();
  }

  private Condition isNull(Operand operand) {
    if (operand instanceof Operand.Column field) {
      names.testedForNull.set(field.column());
    }
    return new Condition.IsNull(operand);
  }

  private Condition between() {
    Operand high = operand();
    Operand low = operand();
    Operand middle = operand();
    return Junction.all(
        Comparison.of(middle, GREATER | EQUAL, low), Comparison.of(middle, LESS | EQUAL, high));
  }

  private Condition in() {
    List<Operand> list = new ArrayList<>(items());
    Operand operand = operand();
    return operand instanceof Operand.Column && list.removeIf(FilterBuilder::isEmptyText)
        ? Junction.any(List.of(isNull(operand), new InList(operand, list)))
        : new InList(operand, list);
  }

  private Condition like(boolean anyCase) {
    String pattern = (String) ((Literal) stack.pop()).constant();
    return new LikePattern(operand(), pattern, anyCase);
  }

  private Condition exists() {
    return new Condition.Fixed(!(stack.pop() instanceof String field) || names.has(field));
  }

  private List<Operand> items() {
    Deque<Operand> items = new ArrayDeque<>();
    while (stack.peek() instanceof Item) {
      items.push(((Item) stack.pop()).operand());
    }
    return List.copyOf(items);
  }

  private Operand operand() {
    Object top = stack.pop();
    return top instanceof String field ? names.column(field, false) : (Operand) top;
  }

  /** A function may stand alone for its being true. */
  private Condition condition() {
    return stack.peek() instanceof Condition
        ? (Condition) stack.pop()
        : Comparison.of(operand(), EQUAL, Literal.of(true));
  }
}

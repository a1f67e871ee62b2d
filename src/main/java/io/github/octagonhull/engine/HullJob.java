package io.github.octagonhull.engine;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.HeldDiagnostics;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One run from inputs to hulls, for any door: first {@link #read}, then {@link #finish}. With one
 * thread, all work is done on the caller's.
 */
public final class HullJob implements Closeable {
  final HullRequest request;
  final Inputs inputs;
  PointWatcher.@Nullable Source watchers;
  Runnable checkpoint = () -> {};

  private final Warnings warnings;
  private final long started = System.nanoTime();
  private volatile DoubleSupplier progress = () -> 0;
  private @Nullable Pass pass;

  /** What a pass over the inputs has gathered. */
  private static final class Pass {
    final Grouping grouping;
    final RunAccount account = new RunAccount();
    final HeldDiagnostics found = new HeldDiagnostics();
    UsedFields fields;
    UnaryOperator<List<@Nullable Object>> settled = UnaryOperator.identity();
    String adviceOnLocation = "";

    Pass(Grouping grouping, UsedFields fields) {
      this.grouping = grouping;
      this.fields = fields;
      List<SummaryRule> rules = grouping.settings.summaries;
      grouping.summaries =
          rules.isEmpty() ? null : new GroupSummaries(rules, fields.summarised().inputFields());
    }
  }

  public HullJob(HullRequest request, List<Input> inputs, Warnings warnings) {
    this.request = request;
    this.inputs = new Inputs(inputs, request.crs(), warnings);
    this.warnings = warnings;
  }

  /** Shows the points to watchers. */
  public void watch(PointWatcher.Source source) {
    watchers = source;
  }

  /** The checkpoint is run many times a second, on any thread, and may throw to stop the work. */
  public void setCheckpoint(Runnable check) {
    checkpoint = check;
  }

  /** The share of the inputs that has been read, from 0 to 1. Any thread may ask. */
  public double progress() {
    return progress.getAsDouble();
  }

  /** How many groups there are so far. */
  public int groups() {
    return pass == null ? 0 : pass.grouping.store.dictionary.size();
  }

  /** How many cells the groups hold so far for the area of occupancy, but for the latest few. */
  public long occupiedCells() {
    return pass == null ? 0 : pass.grouping.store.cells.total();
  }

  /** Whether the JIT has had its time, over earlier inputs. */
  boolean isWarm() {
    return inputs.all().size() > 1 && System.nanoTime() - started > 1e9;
  }

  /** Reads the inputs to their ends. */
  public void read() throws IOException {
    HullSettings settings = request.settings().clone();
    if (request.picksUtmZone()) {
      settings.toCrs = UtmChoice.of(request, inputs);
    }
    if (inputs.all().size() == 1) {
      inputs
          .all()
          .get(0)
          .reader()
          .expect(request.each() || settings.corners ? null : request.fieldsNamed());
    }
    // A reader may learn of more fields as it goes, or that its parts began inside records.
    boolean hasRestarted = false;
    for (int threads = request.threads(); ; ) {
      try {
        readOnce(settings, threads);
        return;
      } catch (BatchReader.Restart learntMore) {
        if (hasRestarted) {
          throw learntMore;
        }
        hasRestarted = true;
      } catch (BatchReader.BadSplit guessedWrongly) {
        if (threads == 1) {
          throw guessedWrongly;
        }
        threads = 1;
      }
      if (watchers != null) {
        watchers.clear();
      }
    }
  }

  private void readOnce(HullSettings requested, int threads) throws IOException {
    inputs.describe();
    UsedFields fields = UsedFields.of(request, inputs, warnings);
    HullSettings settings = inputs.applyTo(requested);
    Pass current = new Pass(new Grouping(settings, settings.crs), fields);
    pass = current;
    List<InputReading> readings = new ArrayList<>();
    boolean canStartAgain = true;
    for (Input input : inputs.all()) {
      readings.add(new InputReading(this, current.grouping, input, fields));
      canStartAgain &= input.canBeReadAgain || inputs.all().size() == 1;
    }
    Input first = inputs.all().get(0);
    boolean isProvisional = readings.size() == 1 && first.reader().isProvisional();
    for (int i = 0; i < readings.size(); i++) {
      Input input = inputs.all().get(i);
      BatchReader reader = input.reader();
      double done = i;
      progress = () -> (done + reader.progress()) / readings.size();
      readings.get(i).read(canStartAgain ? threads : 1, current.account, current.found);
      current.adviceOnLocation = reader.adviceOnLocation();
      if (readings.size() > 1) {
        input.close();
      }
    }
    if (isProvisional) {
      settleTypes(current, first);
    }
  }

  /** A long pipe shows the types of its fields, and its system, only at its end. */
  private void settleTypes(Pass current, Input pipe) throws IOException {
    current.grouping.rekey(current.fields.keys().in(pipe).settler(pipe.reader()));
    MatchedFields attributes = current.fields.attributes();
    if (attributes != null) {
      current.settled = attributes.in(pipe).settler(pipe.reader());
    }
    Crs assumed = inputs.crsOf(pipe);
    inputs.describe();
    if (!inputs.crsOf(pipe).isSameAs(assumed)) {
      throw DataException.in(
          pipe,
          "shows too late that it is not in "
              + assumed.name()
              + "; name its system with "
              + Option.CRS);
    }
    current.fields = UsedFields.of(request, inputs, warnings);
  }

  /**
   * Makes the hulls, and gives the diagnostics.
   *
   * @param needsARow whether having no row is an error, which then says why there is none
   */
  public HullTable finish(boolean needsARow) {
    Pass done = Objects.requireNonNull(pass, "nothing was read");
    HeldDiagnostics found = new HeldDiagnostics();
    done.grouping.settlePeriods();
    HullRows rows = new HullRows(done.grouping, request.threads(), true, found, checkpoint);
    for (PointAudit audit : done.grouping.audits.values()) {
      done.account.add(audit);
      if (!audit.crs.isKnown() && audit.suspects.hasImpossible()) {
        inputs.doubtMixedUnits();
      }
    }
    done.account.smallGroups = rows.smallGroups();
    // In a strict run, a doubt would hide the better error that there is no row at all.
    if (rows.isEmpty() && needsARow) {
      throw new DataException(whyEmpty(done, found) + "; nothing was written").orIn(inputs.name());
    }
    GroupAdvice.give(rows, request, found);
    done.found.giveTo(warnings);
    for (Diagnostic diagnostic : found.all()) {
      warnings.report(inputs.name().isEmpty() ? diagnostic : diagnostic.in(inputs.name()));
    }
    MatchedFields attributes = done.fields.attributes();
    CornerFeatures corners =
        attributes == null
            ? null
            : new CornerFeatures(
                rows,
                done.grouping.settings,
                attributes.fields(),
                inputs.all().size() > 1,
                done.settled);
    return new HullTable(
        rows, done.grouping, done.fields, done.account, request.threads(), corners);
  }

  private String whyEmpty(Pass done, HeldDiagnostics found) {
    RunAccount account = done.account;
    if (account.smallGroups > 0) {
      return "has no group with "
          + Words.count(request.settings().minFeatures, "feature")
          + " or more, as "
          + Option.MIN_FEATURES
          + " asks";
    }
    StringJoiner why =
        new StringJoiner(", and ", "has no usable point: ", "")
            .setEmptyValue("has no usable point");
    if (account.droppedByWhere > 0) {
      why.add(Option.WHERE + " dropped " + Words.count(account.droppedByWhere, "record"));
    }
    if (account.incomparableCells > 0) {
      why.add("it could not compare " + Words.count(account.incomparableCells, "cell"));
    }
    if (account.droppedByClean > 0) {
      why.add(Option.CLEAN + " dropped " + Words.count(account.droppedByClean, "record"));
    }
    for (Diagnostic diagnostic : found.all()) {
      if (diagnostic.kind() == Diagnostic.Kind.NO_LOCATION) {
        why.add(diagnostic.message(request.settings().spelling));
      }
    }
    return why
        + (account.withoutLocation == account.read() && account.read() > 0
            ? done.adviceOnLocation
            : "");
  }

  @Override
  public void close() throws IOException {
    inputs.close();
  }
}

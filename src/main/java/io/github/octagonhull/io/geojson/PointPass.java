package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import io.github.octagonhull.io.Field;
import io.github.octagonhull.io.Sinks;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.io.text.Texts;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.message.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The second pass. Positions wait until their feature's values, and so its sink, are known. */
final class PointPass implements FeatureWalker.Visitor {
  /** 64 MB. A feature may be larger if its properties come first. */
  static final int MOST_WAITING = 4_000_000;

  private final TextFile file;
  private final List<Field> wanted;
  private final Sinks sinks;
  private final Map<String, Integer> slots = new HashMap<>();
  private final boolean wantsId;
  private final @Nullable Object[] values;
  private double[] waiting = new double[64];
  private int waitingSize;
  private long chars;
  private long featureNumber = 1;
  private boolean hasProperties;
  private boolean hasId;
  private @Nullable PointSink sink;

  PointPass(TextFile file, List<Field> wanted, boolean usesIds, Sinks sinks) {
    this.file = file;
    this.wanted = wanted;
    this.sinks = sinks;
    this.values = new Object[wanted.size()];
    for (int slot = 0; slot < wanted.size(); slot++) {
      slots.putIfAbsent(wanted.get(slot).name(), slot);
    }
    this.wantsId = usesIds && slots.containsKey(SchemaPass.ID);
  }

  long features() {
    return featureNumber - 1;
  }

  @Override
  public void begin() {
    Arrays.fill(values, null);
    waitingSize = 0;
    chars = 0;
    hasProperties = false;
    hasId = false;
    sink = null;
  }

  @Override
  public void property(String name, JsonParser json) throws IOException {
    Integer slot = slots.get(name);
    if (slot == null) {
      json.skipChildren();
      return;
    }
    Object value = ValueType.read(json, wanted.get(slot).type());
    if (values[slot] != null && !values[slot].equals(value)) {
      throw Json.error(file, json, "has two values for " + Texts.quoted(name) + " in one feature");
    }
    values[slot] = value;
    chars += value instanceof String text ? text.length() : 0;
    Json.checkLength(chars);
  }

  @Override
  public void endOfProperties() {
    hasProperties = true;
  }

  @Override
  public void id(JsonParser json) throws IOException {
    hasId = true;
    if (wantsId) {
      property(SchemaPass.ID, json);
    } else {
      json.skipChildren();
    }
  }

  @Override
  public void crs(JsonParser json) throws IOException {
    json.skipChildren();
  }

  @Override
  public void position(double x, double y) {
    if (waitingSize == waiting.length) {
      makeRoom();
    }
    waiting[waitingSize++] = x;
    waiting[waitingSize++] = y;
  }

  private void makeRoom() {
    if (waitingSize < 2 * MOST_WAITING) {
      waiting = Arrays.copyOf(waiting, Math.min(2 * MOST_WAITING, 2 * waitingSize));
    } else if (wanted.isEmpty() || (hasProperties && (hasId || !wantsId))) {
      flush();
    } else {
      throw file.error(
          ("feature " + featureNumber + " has more than " + Words.count(MOST_WAITING))
              + " positions before its \"properties\"; put those first, or use a shapefile");
    }
  }

  @Override
  public void dropPositions() {
    waitingSize = 0;
  }

  @Override
  public void end() {
    flush().endFeature();
    featureNumber++;
  }

  private PointSink flush() {
    PointSink target = sink != null ? sink : sinks.sinkFor(key());
    sink = target;
    for (int i = 0; i < waitingSize; i += 2) {
      target.add(waiting[i], waiting[i + 1]);
    }
    waitingSize = 0;
    return target;
  }

  private List<@Nullable Object> key() {
    List<@Nullable Object> key = new ArrayList<>(values.length);
    for (Field field : wanted) {
      key.add(values[slots.getOrDefault(field.name(), 0)]);
    }
    return key;
  }
}

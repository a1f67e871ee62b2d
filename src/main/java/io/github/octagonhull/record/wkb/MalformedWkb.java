package io.github.octagonhull.record.wkb;

/** Some bytes are not exactly one geometry. The message is a clause: "it is cut short". */
public final class MalformedWkb extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  MalformedWkb(String cause) {
    super(cause);
  }
}

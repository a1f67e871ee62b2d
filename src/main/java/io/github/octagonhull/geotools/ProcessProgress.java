package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.Warnings;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/** Tells a listener how far the process is and what it warns of, and stops when told to. */
final class ProcessProgress implements Warnings {
  /** Reading takes the run this far; building the result takes it to 100. */
  private static final int READ_PERCENT = 90;

  private final ProgressListener listener;
  private final boolean listenedTo;
  private int reported;

  ProcessProgress(@Nullable ProgressListener listener) {
    this.listener = listener == null ? new NullProgressListener() : listener;
    this.listenedTo = listener != null;
  }

  void start() {
    listener.started();
    reach(0);
  }

  void read(double share) {
    reach(READ_PERCENT * share);
  }

  void built(double share) {
    reach(READ_PERCENT + (100 - READ_PERCENT) * share);
  }

  void complete() {
    listener.progress(100);
    listener.complete();
  }

  @Override
  public void doubtful(String message) {
    if (listenedTo) {
      listener.warningOccurred("vec:OctagonHull", "features", message);
    } else {
      Log.WARNINGS.doubtful(message);
    }
  }

  private void reach(double percent) {
    if (listener.isCanceled()) {
      throw new ProcessException("vec:OctagonHull was cancelled");
    }
    // Whole steps only: GeoServer may write each one to a database.
    if ((int) percent > reported) {
      reported = (int) percent;
      listener.progress(reported);
    }
  }
}

package io.github.octagonhull.io.output;

import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A main file and its sidecars, which appear whole or not at all.
 *
 * <pre>{@code
 * try (OutputFiles files = OutputFiles.open(path, List.of("a.shx", "a.dbf"), rules)) {
 *   files.create("a.shp").write(shapes);
 *   files.create("a.dbf").write(table);
 *   files.commit();
 * }
 * }</pre>
 *
 * <p>Closing without a commit, or Ctrl-C, leaves the folder as it was. After a kill, the main file
 * is either absent or part of a whole output, and the next {@link #open} puts things right. Every
 * failure, those of the streams included, is a {@link DataException} that names the output.
 */
public final class OutputFiles implements NamedStreams, AutoCloseable {
  /**
   * What a run may replace.
   *
   * @param force whether existing files may be replaced
   * @param inputs files that are never replaced, by whatever name they are reached
   * @param notices told what became of an old output that a killed run was replacing, even if the
   *     output is then refused
   * @param ifExisting what follows "already exists" in the refusal
   */
  public record Rules(
      boolean force, Collection<Path> inputs, Consumer<String> notices, String ifExisting) {
    /** For the last of several names, which may have been meant as one more input. */
    public static final String TAKEN_AS_OUTPUT =
        ", and as the last name it is taken as the output; add "
            + Option.FORCE
            + " to replace it or, if it is"
            + " an input, name an output after it";

    /** For a name that can only be an output. */
    public Rules(boolean force, Collection<Path> inputs, Consumer<String> notices) {
      this(force, inputs, notices, "; add " + Option.FORCE + " to replace it");
    }
  }

  /** Held while outputs move into place, so that Ctrl-C finds all of them moved or none. */
  private static final Object FINAL_MOVE = new Object();

  private final DiskOperations disk;
  private final Path main;
  private final Path folder;
  private final FileFamily family;
  private final Rules rules;
  private final StagingFolder workspace;
  private final FileSwap swap;
  private final Map<String, DraftStream> drafts = new LinkedHashMap<>();
  private final Thread onShutdown =
      new Thread("abandon output") {
        @Override
        public void run() {
          abandon();
        }
      };
  private boolean abandoned;

  private OutputFiles(DiskOperations disk, Path main, Collection<String> sidecars, Rules rules)
      throws IOException {
    this.disk = disk;
    this.main = main;
    this.folder = Objects.requireNonNullElse(main.getParent(), main.getFileSystem().getPath("."));
    this.family = new FileFamily(String.valueOf(main.getFileName()), sidecars);
    this.rules = rules;
    this.workspace = StagingFolder.claim(disk, main);
    this.swap = new FileSwap(disk, main, folder, family, workspace);
  }

  /**
   * Claims an output. Call it before the long work: it fails at once if the folder cannot be
   * written to, or the output may not be replaced.
   *
   * @param sidecars the name of every file that can belong to the main one; old files of these
   *     names go, with the extension in any letter case, whether or not new ones take their place
   */
  public static OutputFiles open(Path main, Collection<String> sidecars, Rules rules) {
    return open(new DiskOperations(), main, sidecars, rules);
  }

  static OutputFiles open(
      DiskOperations disk, Path main, Collection<String> sidecars, Rules rules) {
    try {
      OutputFiles files = new OutputFiles(disk, main, sidecars, rules);
      files.start();
      return files;
    } catch (IOException e) {
      throw WriteErrors.of(main, e);
    }
  }

  private void start() {
    boolean started = false;
    try {
      synchronized (this) {
        Runtime.getRuntime().addShutdownHook(onShutdown);
        swap.recover(rules.notices());
        replaceableFiles();
      }
      started = true;
    } catch (IOException e) {
      throw failure(e);
    } finally {
      if (!started) {
        close();
      }
    }
  }

  /** Starts the main file or a sidecar. The stream is buffered, and need not be closed. */
  @Override
  public synchronized OutputStream create(String name) {
    if (!family.includes(name)) {
      throw new IllegalArgumentException(name + " is no part of " + main);
    }
    try {
      requireNotAbandoned();
      Path file = workspace.draft(name);
      DraftStream draft = new DraftStream(disk, main, disk.createFile(file));
      drafts.put(name, draft);
      inheritPermissions(file);
      return draft;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Puts the new files in place of the old. Ctrl-C waits for this to end. */
  public void commit() {
    commit(List.of(this));
  }

  /** Commits all outputs of a run. If one fails after others have moved, the error names those. */
  public static void commit(List<OutputFiles> outputs) {
    synchronized (FINAL_MOVE) {
      for (OutputFiles files : outputs) {
        files.finish();
      }
      List<String> inPlace = new ArrayList<>();
      for (OutputFiles files : outputs) {
        files.install(inPlace);
        inPlace.add(files.main.toString());
      }
    }
  }

  /** Gets every byte onto the disk, after which the move needs no more space. */
  private synchronized void finish() {
    if (!drafts.containsKey(family.mainName())) {
      throw new IllegalStateException(main + " was never created");
    }
    try {
      requireNotAbandoned();
      for (DraftStream draft : drafts.values()) {
        draft.finish();
      }
      replaceableFiles();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private synchronized void install(List<String> inPlace) {
    try {
      swap.install(drafts.keySet(), replaceableFiles());
    } catch (IOException e) {
      try {
        swap.undo();
      } catch (IOException undoFailure) {
        e.addSuppressed(undoFailure);
      }
      String others =
          inPlace.isEmpty()
              ? ""
              : "; this run has already written " + String.join(" and ", inPlace);
      throw WriteErrors.ofMove(main, e, whereOldFilesAre() + others);
    }
  }

  /** Discards whatever was not committed. */
  @Override
  public void close() {
    abandon();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException ignored) {
      // The JVM is already shutting down.
    }
  }

  private void abandon() {
    synchronized (FINAL_MOVE) {
      synchronized (this) {
        if (!abandoned) {
          abandoned = true;
          for (DraftStream draft : drafts.values()) {
            draft.abandon();
          }
          workspace.release();
        }
      }
    }
  }

  private void requireNotAbandoned() throws ClosedChannelException {
    if (abandoned) {
      throw new ClosedChannelException();
    }
  }

  private List<Path> replaceableFiles() throws IOException {
    List<Path> existing = family.membersIn(folder);
    for (Path file : existing) {
      if (isInput(file)) {
        throw refusal(file, "is part of the input; choose another name for the output");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw refusal(file, "is not an ordinary file; choose another name for the output");
      }
    }
    if (!rules.force() && !existing.isEmpty()) {
      throw refusal(existing.get(0), "already exists" + rules.ifExisting());
    }
    return existing;
  }

  private boolean isInput(Path file) throws IOException {
    for (Path input : rules.inputs()) {
      if (Files.exists(input) && Files.exists(file) && Files.isSameFile(input, file)) {
        return true;
      }
    }
    return false;
  }

  /** Replacing a private file must not publish its data. */
  private void inheritPermissions(Path draft) {
    try {
      if (Files.exists(main)) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(main));
      }
    } catch (IOException | UnsupportedOperationException ignored) {
      // This disk has no such permissions.
    }
  }

  private DataException refusal(Path file, String why) {
    return DataException.in(main.resolveSibling(file.getFileName()), why);
  }

  private DataException failure(IOException cause) {
    return WriteErrors.of(main, cause, whereOldFilesAre());
  }

  private String whereOldFilesAre() {
    return swap.holdsOldFiles() ? "; the old layer is kept in " + workspace.backup() : "";
  }
}

package io.github.octagonhull.io.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/**
 * Exchanges an output's old files for new ones. A single file is replaced in one step. No disk
 * renames several files at once, so for those two rules hold after every step instead:
 *
 * <ol>
 *   <li>The main file is the first to leave and the last to arrive. While it is there, all the
 *       files beside it are its own.
 *   <li>While it is away, the workspace's backup holds the whole of the old output.
 * </ol>
 */
final class FileSwap {
  private final DiskOperations disk;
  private final Path main;
  private final Path folder;
  private final FileFamily family;
  private final StagingFolder workspace;

  FileSwap(
      DiskOperations disk, Path main, Path folder, FileFamily family, StagingFolder workspace) {
    this.disk = disk;
    this.main = main;
    this.folder = folder;
    this.family = family;
    this.workspace = workspace;
  }

  /** Puts the named drafts in the place of the old files. If this throws, call {@link #undo}. */
  void install(Collection<String> names, List<Path> oldFiles) throws IOException {
    boolean isOneFile =
        names.size() == 1 && List.of(folder.resolve(family.mainName())).containsAll(oldFiles);
    if (family.hasSidecars() && !isOneFile) {
      backUp(oldFiles);
      for (Path old : oldFiles) {
        disk.delete(old);
      }
      for (String name : names) {
        if (!name.equals(family.mainName())) {
          disk.move(workspace.draft(name), folder.resolve(name));
        }
      }
      disk.settle(folder);
    }
    disk.move(workspace.draft(family.mainName()), main);
    if (workspace.hasBackup()) {
      disk.settle(folder);
      try {
        workspace.dropBackup();
      } catch (IOException ignored) {
        // The output is whole. The next run reports the spare copy of the old one.
      }
    }
  }

  private void backUp(List<Path> oldFiles) throws IOException {
    Path gathered = workspace.scratch();
    for (Path old : oldFiles) {
      disk.duplicate(old, gathered.resolve(old.getFileName()));
    }
    disk.settle(gathered);
    disk.move(gathered, workspace.backup());
  }

  /** Returns to the old output, from any step of an installation or of an earlier undoing. */
  void undo() throws IOException {
    if (!workspace.hasBackup()) {
      return;
    }
    workspace.clear();
    for (Path file : family.membersIn(folder)) {
      if (!hasTwin(file, workspace.backup())) {
        disk.delete(file);
      }
    }
    List<Path> oldFiles = family.membersIn(workspace.backup());
    for (int i = oldFiles.size() - 1; i >= 0; i--) {
      Path old = oldFiles.get(i);
      if (!hasTwin(old, folder)) {
        Path draft = workspace.draft(String.valueOf(old.getFileName()));
        disk.duplicate(old, draft);
        disk.move(draft, folder.resolve(old.getFileName()));
      }
    }
    disk.settle(folder);
    workspace.dropBackup();
  }

  /** Deals with whatever a killed run left, and says what became of the old output. */
  void recover(Consumer<String> notices) throws IOException {
    if (workspace.hasBackup()) {
      List<Path> present = family.membersIn(folder);
      List<Path> oldFiles = family.membersIn(workspace.backup());
      if (present.isEmpty() || !family.isMain(present.get(0))) {
        undo();
        if (!oldFiles.isEmpty()) {
          notices.accept(main + ": an earlier run was cut short; the old layer is back in place");
        }
      } else if (allHaveTwins(oldFiles, folder)) {
        workspace.dropBackup();
      } else {
        // Nothing tells the killed run's finished work from files that someone put here since.
        Path shelf = unusedShelf();
        disk.move(workspace.backup(), shelf);
        notices.accept(main + ": an earlier run was cut short; the old layer is kept in " + shelf);
      }
    }
    workspace.clear();
  }

  boolean holdsOldFiles() {
    try {
      return workspace.hasBackup() && !DiskOperations.list(workspace.backup()).isEmpty();
    } catch (IOException unreadable) {
      return true;
    }
  }

  private Path unusedShelf() {
    Path shelf = main.resolveSibling(family.mainName() + ".old");
    for (int n = 2; Files.exists(shelf, NOFOLLOW_LINKS); n++) {
      shelf = main.resolveSibling(family.mainName() + ".old" + n);
    }
    return shelf;
  }

  private static boolean allHaveTwins(List<Path> files, Path otherFolder) throws IOException {
    for (Path file : files) {
      if (!hasTwin(file, otherFolder)) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasTwin(Path file, Path otherFolder) throws IOException {
    Path other = otherFolder.resolve(file.getFileName());
    if (Files.isSymbolicLink(file) && Files.isSymbolicLink(other)) {
      return Files.readSymbolicLink(file).equals(Files.readSymbolicLink(other));
    }
    return Files.isRegularFile(file, NOFOLLOW_LINKS)
        && Files.isRegularFile(other, NOFOLLOW_LINKS)
        && Files.mismatch(file, other) < 0;
  }
}

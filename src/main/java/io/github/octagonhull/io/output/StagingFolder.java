package io.github.octagonhull.io.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The folder beside an output in which one run at a time prepares it. Its name is fixed, so the
 * next run finds what a killed one left, and its lock dies with the process that holds it.
 */
final class StagingFolder {
  private final DiskOperations disk;
  private final Path root;
  private final FileChannel lock;

  private StagingFolder(DiskOperations disk, Path root, FileChannel lock) {
    this.disk = disk;
    this.root = root;
    this.lock = lock;
  }

  static StagingFolder claim(DiskOperations disk, Path output) throws IOException {
    Path root = output.resolveSibling(output.getFileName() + ".octagon-hull");
    try {
      disk.createFolder(root);
    } catch (FileAlreadyExistsException e) {
      if (!Files.isDirectory(root, NOFOLLOW_LINKS)) {
        throw new FileSystemException(null, null, root.getFileName() + " is in the way");
      }
    }
    Path lockFile = root.resolve("lock");
    FileChannel lock = FileChannel.open(lockFile, CREATE, WRITE, NOFOLLOW_LINKS);
    // A run that is just finishing deletes the file that was opened here.
    if (isHeldElsewhere(lock) || !Files.exists(lockFile)) {
      lock.close();
      throw new FileSystemException(null, null, "another run is writing it");
    }
    return new StagingFolder(disk, root, lock);
  }

  private static boolean isHeldElsewhere(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException noLocksOnThisDisk) {
      return false;
    }
  }

  /** Where a file waits for its place, under a name that no program opens as a layer. */
  Path draft(String name) throws IOException {
    return folder("new").resolve(name + ".part");
  }

  /** Where the old files are gathered, to become {@link #backup} in one step. */
  Path scratch() throws IOException {
    return folder("scratch");
  }

  /** While this folder exists, it holds the whole of the old output. */
  Path backup() {
    return root.resolve("old");
  }

  boolean hasBackup() {
    return Files.isDirectory(backup(), NOFOLLOW_LINKS);
  }

  /** Gives up the backup in one step, so that a part of it is never taken for the whole. */
  void dropBackup() throws IOException {
    disk.deleteFolder(root.resolve("scratch"));
    disk.move(backup(), root.resolve("scratch"));
  }

  /** Deletes all but the backup. */
  void clear() throws IOException {
    disk.deleteFolder(root.resolve("new"));
    disk.deleteFolder(root.resolve("scratch"));
  }

  /** Removes the folder, unless it holds a backup, and lets the next run in. */
  void release() {
    try (lock) {
      clear();
      disk.delete(root.resolve("lock"));
    } catch (IOException ignored) {
      // The next run clears what is left.
    }
    try {
      disk.delete(root);
    } catch (IOException ignored) {
      // It holds a backup, or already belongs to the next run.
    }
  }

  private Path folder(String name) throws IOException {
    Path folder = root.resolve(name);
    if (!Files.isDirectory(folder, NOFOLLOW_LINKS)) {
      disk.createFolder(folder);
    }
    return folder;
  }
}

package io.github.octagonhull.io.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Every step by which this package changes the disk, so that a test can fail each in turn. */
class DiskOperations {
  void createFolder(Path folder) throws IOException {
    Files.createDirectory(folder);
  }

  FileChannel createFile(Path file) throws IOException {
    return FileChannel.open(file, CREATE_NEW, WRITE);
  }

  void write(FileChannel file, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
  }

  void sync(FileChannel file) throws IOException {
    file.force(false);
  }

  void link(Path file, Path secondName) throws IOException {
    Files.createLink(secondName, file);
  }

  void copy(Path file, Path copy) throws IOException {
    Files.copy(file, copy, COPY_ATTRIBUTES, NOFOLLOW_LINKS);
  }

  void move(Path from, Path to) throws IOException {
    Files.move(from, to, ATOMIC_MOVE);
  }

  void delete(Path path) throws IOException {
    Files.deleteIfExists(path);
  }

  /** A hard link costs no space, but FAT and many network shares have none. */
  final void duplicate(Path file, Path twin) throws IOException {
    try {
      link(file, twin);
    } catch (IOException | UnsupportedOperationException noLinks) {
      copy(file, twin);
    }
  }

  /** Deletes a folder of plain files, if it exists. */
  final void deleteFolder(Path folder) throws IOException {
    if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
      for (Path file : list(folder)) {
        delete(file);
      }
      delete(folder);
    }
  }

  /** Keeps earlier changes to a folder ahead of later ones through a power cut, where it can. */
  void settle(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, READ)) {
      channel.force(true);
    } catch (IOException ignored) {
      // Windows cannot open a folder.
    }
  }

  static List<Path> list(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path entry : stream) {
        entries.add(entry);
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getMessage(), e);
    }
    Collections.sort(entries);
    return entries;
  }
}

package io.github.octagonhull.io.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The names that make up one output: its main file, without which it does not open, and sidecars.
 */
final class FileFamily {
  private final String mainName;
  private final String stem;
  private final List<String> sidecarNames;

  FileFamily(String mainName, Collection<String> sidecarNames) {
    int dot = mainName.lastIndexOf('.');
    this.mainName = mainName;
    this.stem = dot < 0 ? mainName : mainName.substring(0, dot);
    this.sidecarNames = new ArrayList<>(sidecarNames);
    this.sidecarNames.removeIf(mainName::equalsIgnoreCase);
  }

  String mainName() {
    return mainName;
  }

  boolean hasSidecars() {
    return !sidecarNames.isEmpty();
  }

  boolean includes(String name) {
    return name.equals(mainName) || isSidecar(name);
  }

  boolean isMain(Path file) {
    return mainName.equalsIgnoreCase(String.valueOf(file.getFileName()));
  }

  /**
   * The members that exist in a folder, with their suffixes in any letter case, main file first.
   */
  List<Path> membersIn(Path folder) throws IOException {
    List<Path> members = new ArrayList<>();
    for (Path file : Disk.list(folder)) {
      if (isMain(file) && isOurs(file, hasSidecars() ? respelled(file) : mainName)) {
        members.add(0, file);
      } else if (isSidecar(String.valueOf(file.getFileName())) && isOurs(file, respelled(file))) {
        members.add(file);
      }
    }
    return members;
  }

  private boolean isSidecar(String name) {
    for (String sidecar : sidecarNames) {
      if (name.equalsIgnoreCase(sidecar)) {
        return true;
      }
    }
    return false;
  }

  private String respelled(Path file) {
    return stem + String.valueOf(file.getFileName()).substring(stem.length());
  }

  /** {@code Hulls.dbf} belongs to {@code hulls.shp} only where the disk ignores letter case. */
  private static boolean isOurs(Path file, String ourSpelling) throws IOException {
    Path ours = file.resolveSibling(ourSpelling);
    return ourSpelling.equals(String.valueOf(file.getFileName()))
        || (Files.exists(ours) && Files.isSameFile(ours, file));
  }
}

package io.github.octagonhull.io.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
   * The members that exist in a folder, main file first. {@code HULLS.PRJ} counts as a sidecar of
   * {@code hulls.shp}, unless it has a {@code HULLS.SHP} of its own.
   */
  List<Path> membersIn(Path folder) throws IOException {
    List<Path> members = new ArrayList<>();
    List<Path> sidecars = new ArrayList<>();
    Set<String> otherStems = new HashSet<>();
    for (Path file : DiskOperations.list(folder)) {
      if (isMain(file) && isOurs(file)) {
        members.add(file);
      } else if (isMain(file)) {
        otherStems.add(stemOf(file));
      } else if (isSidecar(String.valueOf(file.getFileName()))) {
        sidecars.add(file);
      }
    }
    for (Path sidecar : sidecars) {
      if (!otherStems.contains(stemOf(sidecar))) {
        members.add(sidecar);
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

  private String stemOf(Path member) {
    return String.valueOf(member.getFileName()).substring(0, stem.length());
  }

  /** {@code a.SHP} would share the sidecars of {@code a.shp}, but {@code a.CSV} shares nothing. */
  private boolean isOurs(Path main) throws IOException {
    Path ours = main.resolveSibling(mainName);
    return main.equals(ours)
        || (hasSidecars() && stemOf(main).equals(stem))
        || (Files.exists(ours) && Files.exists(main) && Files.isSameFile(ours, main));
  }
}

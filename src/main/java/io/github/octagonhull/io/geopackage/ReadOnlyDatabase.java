package io.github.octagonhull.io.geopackage;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteLimits;
import org.sqlite.SQLiteOpenMode;

/** An SQLite file that is read without being changed, whoever else has it open. */
final class ReadOnlyDatabase {
  private static final String MAGIC = "SQLite format 3\0";
  private static final int HEADER_BYTES = 100;

  /** The largest geometry or text: two of them, and a hull, fit in a 256 MB heap. */
  private static final int MOST_VALUE_BYTES = 64 << 20;

  /** A view can compute without end. A table takes under one of SQLite's steps for each byte. */
  private static final long STEPS_PER_BYTE = 50;

  private static final long SPARE_STEPS = 10_000_000;
  private static final int STEPS_PER_CHECK = 100_000;

  private final Path name;
  private final Path file;
  private final long bytes;
  private final FileTime modified;
  private final boolean hasLog;
  private final boolean isUnlocked;

  ReadOnlyDatabase(Path name) throws IOException {
    this.name = name;
    if (!isSqlite(name)) {
      throw DataException.in(name, "is not a GeoPackage; check its format and its extension");
    }
    file = name.toRealPath();
    modified = Files.getLastModifiedTime(file);
    Path log = file.resolveSibling(file.getFileName() + "-wal");
    long size = Files.size(file);
    long logSize = log.toFile().length();
    bytes = size + logSize;
    hasLog = Files.exists(log);
    ByteBuffer header = ByteBuffer.wrap(header(file));
    // SQLite would read the missing end of the last page as zeros. 1 stands for 65,536.
    int pageBytes = header.limit() < HEADER_BYTES ? 0 : header.getChar(16);
    if (pageBytes == 0 || size % (pageBytes == 1 ? 1 << 16 : pageBytes) != 0) {
      throw DataException.in(name, "is cut short or damaged; copy or download it again");
    }
    // To lock a file in WAL mode, SQLite makes two more beside it, and a reader leaves them there.
    boolean isShared = hasLog && Files.exists(file.resolveSibling(file.getFileName() + "-shm"));
    isUnlocked = header.get(19) == 2 && logSize == 0 && !isShared;
  }

  static boolean isSqlite(Path file) throws IOException {
    return Files.isRegularFile(file) && new String(header(file), US_ASCII).startsWith(MAGIC);
  }

  private static byte[] header(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEADER_BYTES);
    }
  }

  /** A connection for one thread at a time, which sees the data as it is at its first query. */
  Connection connect() throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    config.setOpenMode(SQLiteOpenMode.NOMUTEX);
    Connection connection = Sqlite.connect(file, isUnlocked ? "immutable=1" : "mode=ro", config);
    ((SQLiteConnection) connection).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, MOST_VALUE_BYTES);
    ProgressHandler.setHandler(
        connection,
        STEPS_PER_CHECK,
        new ProgressHandler() {
          private long steps;

          @Override
          protected int progress() {
            steps += STEPS_PER_CHECK;
            return steps > SPARE_STEPS + STEPS_PER_BYTE * bytes ? 1 : 0;
          }
        });
    connection.setAutoCommit(false);
    return connection;
  }

  /** With a log, a writer does not wait for readers, and a later connection may see other data. */
  boolean isSameForEveryConnection() {
    return isUnlocked || !hasLog;
  }

  /** What a lock would have prevented is at least noticed. */
  void requireUnchanged() throws IOException {
    if (isUnlocked && !Files.getLastModifiedTime(file).equals(modified)) {
      throw DataException.in(name, "was changed while it was being read; run again");
    }
  }

  DataException fault(SQLException e) {
    String problem =
        switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xFF)) {
          case SQLITE_BUSY, SQLITE_LOCKED ->
              "is locked by a program that is writing to it; run again when that is done";
          case SQLITE_READONLY, SQLITE_CANTOPEN ->
              "has changes in a -wal or -journal file that cannot be taken in here; copy both"
                  + " files to a folder that may be written to, and open them once in a GIS";
          case SQLITE_CORRUPT, SQLITE_NOTADB ->
              "is cut short or damaged; copy or download it again";
          case SQLITE_TOOBIG ->
              "has a geometry or value of more than 64 MiB; split it into several features";
          case SQLITE_INTERRUPT ->
              "has a view that computes far more than the file holds; save the view as a table";
          default -> "cannot be read (" + Sqlite.reason(e) + "); export the layer again";
        };
    return DataException.in(name, problem, e);
  }
}

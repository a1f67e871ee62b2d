package io.github.octagonhull.io;

/** A stream whose first bytes can be written again, once its header is known. */
public interface HeadedStream {
  /** Overwrites the start of what was written. Nothing more may be written after it. */
  void rewriteHead(byte[] header);
}

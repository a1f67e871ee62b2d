package io.github.octagonhull.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the group of one key at a time, for callers that hold its values. For one thread. */
final class KeyLookUp {
  private final KeyDictionary dictionary;
  private final KeyWords words;
  private final int[] found = new int[1];

  KeyLookUp(KeyDictionary dictionary) {
    this.dictionary = dictionary;
    words = new KeyWords(dictionary, 1);
  }

  int numberOf(List<? extends @Nullable Object> key) {
    words.clear();
    for (int i = 0; i < key.size(); i++) {
      words.addValue(key.get(i), i, key.size());
    }
    words.endKey();
    dictionary.number(words, found);
    return found[0];
  }
}

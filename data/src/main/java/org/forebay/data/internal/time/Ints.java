package org.forebay.data.internal.time;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing list of ints, which takes no room for as long as they are all the same. */
final class Ints {
  private int @Nullable [] values;
  private int same;
  private int size;

  void add(int value) {
    if (values == null && (size == 0 || value == same)) {
      same = value;
      size++;
      return;
    }
    if (values == null) {
      values = new int[size + 1024];
      Arrays.fill(values, 0, size, same);
    } else if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  int get(int index) {
    return values == null ? same : values[index];
  }

  int size() {
    return size;
  }
}

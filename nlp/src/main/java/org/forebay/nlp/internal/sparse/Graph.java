package org.forebay.nlp.internal.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which unknowns of a symmetric matrix meet in an entry. The last ones are the shared unknowns. */
public final class Graph {
  private final int locals;
  private final BitSet[] earlier;

  public Graph(int locals, int shared) {
    this.locals = locals;
    earlier = new BitSet[locals + shared];
    Arrays.setAll(earlier, unknown -> new BitSet());
  }

  /** Notes an entry between each of these unknowns and each of those. */
  public void connect(int[] these, int[] those) {
    for (int a : these) {
      for (int b : those) {
        if (a != b) {
          // Kept as distances, which stay small along a river of any length of horizon.
          earlier[Math.max(a, b)].set(Math.abs(a - b));
        }
      }
    }
  }

  int locals() {
    return locals;
  }

  int size() {
    return earlier.length;
  }

  /** Each unknown's neighbours, in rising order. */
  int[][] neighbours() {
    IntStream.Builder[] lists = new IntStream.Builder[size()];
    Arrays.setAll(lists, unknown -> IntStream.builder());
    for (int a = 0; a < size(); a++) {
      for (int d = earlier[a].length() - 1; d > 0; d = earlier[a].previousSetBit(d - 1)) {
        lists[a].add(a - d);
        lists[a - d].add(a);
      }
    }
    return Arrays.stream(lists).map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Graph graph
        && locals == graph.locals
        && Arrays.equals(earlier, graph.earlier);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(earlier) + locals;
  }
}

package org.forebay.nlp.internal.sparse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * An order of elimination for the local unknowns, with the fill that it causes.
 *
 * @param order the unknowns, first to be eliminated first; the shared ones stay last
 * @param columns for each local unknown, those that it still meets when its turn comes
 */
@SuppressWarnings("ArrayRecordComponent") // passed once, and never compared
record Ordering(int[] order, int[][] columns) {

  /**
   * The cheaper of two greedy orders. Least degree halves the day again and again, which suits
   * short rivers. On long ones the cuts are too wide, and a sweep through the hours fills less.
   */
  static Ordering of(Graph graph) {
    int[][] neighbours = graph.neighbours();
    Ordering best = greedy(neighbours, graph.locals(), 0);
    for (double haste : new double[] {0.25, 1}) {
      Ordering sweep = greedy(neighbours, graph.locals(), haste);
      best = sweep.multiplyAdds() < best.multiplyAdds() ? sweep : best;
    }
    return best;
  }

  long multiplyAdds() {
    return Arrays.stream(columns).mapToLong(c -> c.length * (c.length + 1L) / 2).sum();
  }

  /** Always takes the unknown whose degree plus {@code haste} times its index is least. */
  private static Ordering greedy(int[][] graph, int locals, double haste) {
    int[][] neighbours = graph.clone();
    TreeSet<Integer> waiting =
        new TreeSet<>(
            Comparator.<Integer>comparingDouble(u -> neighbours[u].length + haste * u)
                .thenComparingInt(u -> u));
    IntStream.range(0, locals).forEach(waiting::add);
    int[] order = IntStream.range(0, graph.length).toArray();
    for (int turn = 0; turn < locals; turn++) {
      int pivot = waiting.first();
      waiting.remove(pivot);
      order[turn] = pivot;
      for (int other : neighbours[pivot]) {
        if (other < locals) {
          waiting.remove(other);
          neighbours[other] = union(neighbours[other], neighbours[pivot], other, pivot);
          waiting.add(other);
        }
      }
    }
    return new Ordering(order, Arrays.copyOf(neighbours, locals));
  }

  private static int[] union(int[] a, int[] b, int self, int pivot) {
    int[] merged = new int[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      int next = j == b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++];
      if (next != self && next != pivot && (size == 0 || merged[size - 1] != next)) {
        merged[size++] = next;
      }
    }
    return Arrays.copyOf(merged, size);
  }
}

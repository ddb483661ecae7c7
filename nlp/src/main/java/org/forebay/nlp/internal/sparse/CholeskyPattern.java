package org.forebay.nlp.internal.sparse;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Everything about a Cholesky factorisation that does not depend on the numbers: the order, the
 * slot of each entry, and the sums that factor and solve.
 *
 * <p>Only the local unknowns are eliminated. What is left in the slots from {@link #firstShared} on
 * is the Schur complement on the shared ones, as a dense lower triangle by columns.
 */
public final class CholeskyPattern {
  private static final int REMEMBERED = 64;

  /** The days of a horizon mostly have one pattern between them. */
  private static final Map<Graph, CholeskyPattern> RECENT =
      new LinkedHashMap<>(REMEMBERED, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Graph, CholeskyPattern> eldest) {
          return size() > REMEMBERED;
        }
      };

  final int locals;
  final int size;

  /** The slot of each diagonal entry; the rest of its column follows. */
  final int[] diagonal;

  /** The local unknowns on which no later local unknown depends. */
  final int[] roots;

  final Sweep factor;
  final Sweep forward;
  final Sweep backward;

  private final int[] position;
  private final int[][] rows;

  private CholeskyPattern(Graph graph) {
    locals = graph.locals();
    size = graph.size();
    Ordering ordering = Ordering.of(graph);
    position = new int[size];
    for (int turn = 0; turn < size; turn++) {
      position[ordering.order()[turn]] = turn;
    }
    rows = new int[size][];
    diagonal = new int[size + 1];
    for (int j = 0; j < size; j++) {
      rows[j] =
          j < locals
              ? Arrays.stream(ordering.columns()[ordering.order()[j]])
                  .map(u -> position[u])
                  .sorted()
                  .toArray()
              : IntStream.range(j + 1, size).toArray();
      diagonal[j + 1] = diagonal[j] + 1 + rows[j].length;
    }
    roots =
        IntStream.range(0, locals)
            .filter(j -> rows[j].length == 0 || rows[j][0] >= locals)
            .toArray();
    int[] entryPivot = new int[entries()];
    int[] unknownPivot = new int[size];
    Arrays.fill(entryPivot, one());
    Arrays.fill(unknownPivot, one());
    Sums.Builder factoring = new Sums.Builder().covering(firstShared());
    Sums.Builder down = new Sums.Builder().covering(locals);
    Sums.Builder up = new Sums.Builder().covering(locals);
    for (int j = 0; j < locals; j++) {
      Arrays.fill(entryPivot, diagonal[j], diagonal[j + 1], diagonal[j]);
      entryPivot[diagonal[j]] = Sweep.PIVOT;
      unknownPivot[j] = diagonal[j];
      int first = diagonal[j] + 1;
      for (int a = 0; a < rows[j].length; a++) {
        down.addProduct(rows[j][a], first + a, j);
        up.addProduct(j, first + a, rows[j][a]);
        for (int b = a; b < rows[j].length; b++) {
          factoring.addProduct(entry(rows[j][a], rows[j][b]), first + b, first + a);
        }
      }
    }
    factor = new Sweep(factoring.build(), entryPivot);
    forward = new Sweep(down.build(), unknownPivot);
    backward = new Sweep(up.build().reversed(), unknownPivot);
  }

  /** The pattern of a graph, which must not change afterwards. */
  public static CholeskyPattern of(Graph graph) {
    synchronized (RECENT) {
      return RECENT.computeIfAbsent(graph, CholeskyPattern::new);
    }
  }

  /** Where an unknown of the graph stands in the matrix and in right-hand sides. */
  public int position(int unknown) {
    return position[unknown];
  }

  /** The slot of the entry between two positions. */
  public int entry(int i, int j) {
    int column = Math.min(i, j);
    if (i == j) {
      return diagonal[column];
    }
    int index = Arrays.binarySearch(rows[column], Math.max(i, j));
    return diagonal[column] + 1 + Objects.checkIndex(index, rows[column].length);
  }

  /** Whether there is an entry between two positions. */
  public boolean has(int i, int j) {
    return i == j || Arrays.binarySearch(rows[Math.min(i, j)], Math.max(i, j)) >= 0;
  }

  public int entries() {
    return diagonal[size];
  }

  int firstShared() {
    return diagonal[locals];
  }

  /** The slot after the last entry, which holds 1 as the pivot of what is not eliminated. */
  int one() {
    return entries();
  }
}

package org.forebay.nlp.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One sweep of Gaussian elimination as a fixed list of steps, which {@link SparseKernels} run.
 *
 * <p>Step r takes the sum of {@code a[left[k]] * x[right[k]]}, for k from {@code end[r - 1]} to
 * {@code end[r]}, from {@code x[target[r]]}. It then multiplies that by {@code a[finish[r]]},
 * unless {@code finish[r]} is {@link #PIVOT} or {@link #BUNDLE}.
 */
public final class Sweep {
  /** The result is a pivot, and one over its square root is stored. */
  static final int PIVOT = -1;

  /**
   * The step serves {@link #BUNDLED} neighbouring targets from as many neighbouring left slots, and
   * leaves them to be finished later. That saves most of the loads in the dense parts of a matrix.
   */
  static final int BUNDLE = -2;

  static final int BUNDLED = 4;

  /** A bundle with fewer terms costs more in extra stores than it saves. */
  private static final int LEAST_TERMS = 3;

  final int[] target;
  final int[] finish;
  final int[] end;
  final int[] left;
  final int[] right;

  /** Each sum's right slots must rise, and {@code finishOf} gives the finish of each target. */
  Sweep(Sums sums, int[] finishOf) {
    IntStream.Builder steps = IntStream.builder();
    IntStream.Builder terms = IntStream.builder();
    BitSet bundled = new BitSet();
    int count = 0;
    for (int r = 0, bundleEnd = 0; r < sums.target.length; r++) {
      int[][] common = r < bundleEnd ? new int[0][] : commonTerms(sums, r);
      if (common.length >= LEAST_TERMS) {
        for (int[] ks : common) {
          terms.add(ks[0]);
          Arrays.stream(ks).forEach(bundled::set);
        }
        count += common.length;
        steps.add(sums.target[r]).add(BUNDLE).add(count);
        bundleEnd = r + BUNDLED;
      }
      for (int k = sums.start(r); k < sums.end[r]; k++) {
        if (!bundled.get(k)) {
          terms.add(k);
          count++;
        }
      }
      steps.add(sums.target[r]).add(finishOf[sums.target[r]]).add(count);
    }
    int[] triples = steps.build().toArray();
    target = IntStream.range(0, triples.length / 3).map(r -> triples[3 * r]).toArray();
    finish = IntStream.range(0, target.length).map(r -> triples[3 * r + 1]).toArray();
    end = IntStream.range(0, target.length).map(r -> triples[3 * r + 2]).toArray();
    int[] order = terms.build().toArray();
    left = Arrays.stream(order).map(k -> sums.left[k]).toArray();
    right = Arrays.stream(order).map(k -> sums.right[k]).toArray();
  }

  /** The terms that the sums from r on could share, each as its index in every one of them. */
  private static int[][] commonTerms(Sums sums, int r) {
    int last = r + BUNDLED - 1;
    if (last >= sums.target.length || sums.target[last] != sums.target[r] + BUNDLED - 1) {
      return new int[0][];
    }
    List<int[]> common = new ArrayList<>();
    for (int k = sums.start(r); k < sums.end[r]; k++) {
      int[] ks = new int[BUNDLED];
      boolean everywhere = true;
      for (int i = 0; i < BUNDLED && everywhere; i++) {
        ks[i] = Arrays.binarySearch(sums.right, sums.start(r + i), sums.end[r + i], sums.right[k]);
        everywhere = ks[i] >= 0 && sums.left[ks[i]] == sums.left[k] + i;
      }
      if (everywhere) {
        common.add(ks);
      }
    }
    return common.toArray(int[][]::new);
  }
}

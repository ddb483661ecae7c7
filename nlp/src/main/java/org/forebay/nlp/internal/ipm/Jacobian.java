package org.forebay.nlp.internal.ipm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.forebay.nlp.internal.sparse.Sums;

/**
 * The sums that fill a Jacobian from the tape and multiply by it, for one range of the tape's slots
 * as its columns.
 */
final class Jacobian {
  final int entries;

  /** Fills the entries of linear rows, which never change. */
  final Sums fixed;

  /** Fills the entries of the other rows. */
  final Sums varying;

  /** Multiplies by a step in the columns. The last row, the cost, is left out. */
  final Sums times;

  final Sums transposeTimes;

  /** The first entry of each row, and the column of each entry. */
  final int[] firstEntry;

  final int[] column;
  final BitSet nonlinear = new BitSet();

  Jacobian(Layout layout, List<Expression> rows, int fromSlot, int untilSlot) {
    Sums.Builder constants = new Sums.Builder();
    Sums.Builder others = new Sums.Builder();
    Sums.Builder forward = new Sums.Builder().covering(rows.size() - 1);
    Sums.Builder transposed = new Sums.Builder().covering(untilSlot - fromSlot);
    List<Integer> columns = new ArrayList<>();
    int[] entryOf = new int[untilSlot - fromSlot];
    Arrays.fill(entryOf, -1);
    firstEntry = new int[rows.size() + 1];
    for (int r = 0; r < rows.size(); r++) {
      int row = r;
      nonlinear.set(
          row, Arrays.stream(rows.get(row).symbols).anyMatch(s -> layout.call(s) != null));
      layout.differentiate(
          rows.get(row),
          (slot, factor, source) -> {
            if (slot < fromSlot || slot >= untilSlot) {
              return;
            }
            int j = slot - fromSlot;
            if (entryOf[j] < firstEntry[row]) {
              entryOf[j] = columns.size();
              columns.add(j);
              transposed.addProduct(j, entryOf[j], row);
              if (row < rows.size() - 1) {
                forward.addProduct(row, entryOf[j], j);
              }
            }
            (nonlinear.get(row) ? others : constants).addLinear(entryOf[j], factor, source);
          });
      firstEntry[row + 1] = columns.size();
    }
    entries = columns.size();
    column = columns.stream().mapToInt(Integer::intValue).toArray();
    fixed = constants.build();
    varying = others.build();
    times = forward.build();
    transposeTimes = transposed.build();
  }
}

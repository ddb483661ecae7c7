package org.forebay.bench.ipopt;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** Ipopt's C interface, as IpStdCInterface.h declares it. Its Bool is an int. */
interface IpoptLibrary extends Library {
  /** The cost, or its gradient. */
  interface Cost extends Callback {
    int invoke(int n, Pointer x, int newX, Pointer out, Pointer user);
  }

  interface Rows extends Callback {
    int invoke(int n, Pointer x, int newX, int m, Pointer out, Pointer user);
  }

  /** Asks for the places of the entries if {@code out} is null. */
  interface Jacobian extends Callback {
    int invoke(
        int n,
        Pointer x,
        int newX,
        int m,
        int entries,
        Pointer rows,
        Pointer columns,
        @Nullable Pointer out,
        Pointer user);
  }

  interface Hessian extends Callback {
    int invoke(
        int n,
        Pointer x,
        int newX,
        double costWeight,
        int m,
        Pointer weights,
        int newWeights,
        int entries,
        Pointer rows,
        Pointer columns,
        @Nullable Pointer out,
        Pointer user);
  }

  @Nullable Pointer createIpoptProblem(
      int n,
      double[] leastX,
      double[] mostX,
      int m,
      double[] leastRow,
      double[] mostRow,
      int jacobianEntries,
      int hessianEntries,
      int firstIndex,
      Cost cost,
      Rows rows,
      Cost gradient,
      Jacobian jacobian,
      Hessian hessian);

  void freeIpoptProblem(Pointer problem);

  int addIpoptStrOption(Pointer problem, String key, String value);

  int addIpoptNumOption(Pointer problem, String key, double value);

  int addIpoptIntOption(Pointer problem, String key, int value);

  int ipoptSolve(
      Pointer problem,
      double[] x,
      double @Nullable [] rows,
      double[] cost,
      double[] rowMultipliers,
      double[] leastMultipliers,
      double[] mostMultipliers,
      @Nullable Pointer user);
}

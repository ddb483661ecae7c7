package org.forebay.nlp.internal.sparse;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Keeps the JIT from inlining a vector loop into its callers.
 *
 * <p>In a large compilation the JIT runs out of its inlining budget, and from there on allocates
 * every vector on the heap, which is several times slower. Whether that happens differs from run to
 * run. A call through a method handle in an instance field is never inlined, so each loop is
 * compiled once and alone. For the same reason no vector may pass through a helper method.
 */
public final class OutOfLine {
  private OutOfLine() {}

  /** A handle to a static void method of the caller's class. */
  public static MethodHandle loop(
      MethodHandles.Lookup caller, String name, Class<?>... parameters) {
    try {
      return caller.findStatic(
          caller.lookupClass(), name, MethodType.methodType(void.class, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("No loop is named " + name, e);
    }
  }

  /** What a loop threw, which cannot be a checked exception. */
  public static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return (RuntimeException) failure;
  }
}

package org.forebay.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A value as the bytes of Java's serialization. Spark may be set to use Kryo, which knows neither
 * records nor replacement objects.
 */
final class Parcel<T extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;
  private transient @Nullable T value;

  Parcel(T value) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bytes = buffer.toByteArray();
  }

  /** Unpacks once, so that an executor's tasks share a broadcast job. */
  @SuppressWarnings("unchecked")
  synchronized T open() {
    if (value == null) {
      // Only the thread's loader sees the jars that were submitted.
      ClassLoader loader = Thread.currentThread().getContextClassLoader();
      try (ObjectInputStream in =
          new ClassLoaderObjectInputStream(loader, new ByteArrayInputStream(bytes))) {
        value = (T) in.readObject();
      } catch (IOException | ClassNotFoundException e) {
        throw new IllegalStateException("The driver and its executors have different jars.", e);
      }
    }
    return value;
  }
}

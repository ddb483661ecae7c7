package org.forebay.testing;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.stream.Stream;

/** What code in another package can see of a type, as lines that each begin with its name. */
final class Signatures {
  private static final Set<String> ON_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

  private Signatures() {}

  static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  /** The type's own lines, and those of the types nested in it. */
  static Stream<String> of(Class<?> type) {
    if (!isVisible(type)) {
      return Stream.empty();
    }
    Stream<String> own =
        Stream.of(Stream.of(type.toGenericString()), parents(type), fields(type), calls(type))
            .flatMap(lines -> lines)
            .map(line -> type.getName() + ": " + shortened(line, type));
    return Stream.concat(own, Stream.of(type.getDeclaredClasses()).flatMap(Signatures::of));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Stream<String> parents(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> !parent.equals(Object.class))
        .map(parent -> "is a " + parent.getTypeName());
  }

  private static Stream<String> fields(Class<?> type) {
    return Stream.of(type.getDeclaredFields())
        .filter(field -> isVisible(field.getModifiers()))
        .map(Field::toGenericString);
  }

  private static Stream<String> calls(Class<?> type) {
    Stream<Method> methods =
        Stream.of(type.getDeclaredMethods())
            .filter(method -> !ON_EVERY_OBJECT.contains(method.getName()));
    return Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), methods)
        .filter(call -> isVisible(call.getModifiers()) && !call.isSynthetic())
        .map(Executable::toGenericString);
  }

  /** Leaves out what goes without saying, and what only some versions of Java print. */
  private static String shortened(String line, Class<?> type) {
    return line.replace(type.getName() + ".", "")
        .replace(type.getName() + "(", "new(")
        .replaceAll("\\b(?:public |synchronized |(?:non-)?sealed |java\\.lang\\.(?=[A-Z]))", "")
        .replaceFirst("(?:final )?(?:abstract )?(?:static )?(?:final )?enum ", "enum ");
  }
}

package org.eclipse.jface.util;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The assertions that GEF 3.2 calls. */
public final class Assert {
  private Assert() {}

  public static void isNotNull(@Nullable Object value) {
    Objects.requireNonNull(value);
  }

  public static void isNotNull(@Nullable Object value, String message) {
    Objects.requireNonNull(value, message);
  }

  public static boolean isTrue(boolean condition) {
    return isTrue(condition, "GEF's assertion failed");
  }

  public static boolean isTrue(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
    return true;
  }
}

package org.keelwind.core.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Choices as they are typed: {@code GRID_LOSS} is grid-loss. */
final class Words {
  private Words() {}

  static String of(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static List<String> of(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants()).map(Words::of).toList();
  }

  static <T extends Enum<T>> T parse(Class<T> type, String word) {
    return Arrays.stream(type.getEnumConstants())
        .filter(choice -> of(choice).equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("expected one of " + String.join(", ", of(type))));
  }
}

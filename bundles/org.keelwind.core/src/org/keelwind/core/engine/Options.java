package org.keelwind.core.engine;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.keelwind.api.Option;

/** Option values as typed, by name without dashes. */
public record Options(Map<String, List<String>> typed) {
  public static final Options NONE = new Options(Map.of());

  /** Copies the map. */
  public Options {
    typed = Map.copyOf(typed);
  }

  /** Refuses unknown names, repeats and values that do not parse, before anything runs. */
  void requireValid(String analysis, List<Option<?>> declared) {
    typed.forEach(
        (name, texts) -> {
          Option<?> option =
              declared.stream()
                  .filter(candidate -> candidate.name().equals(name))
                  .findFirst()
                  .orElseThrow(() -> unknown(analysis, name, declared));
          if (texts.size() > 1 && !option.isRepeatable()) {
            throw new UsageException("--" + name + " is given more than once");
          }
          values(option);
        });
  }

  private static UsageException unknown(String analysis, String name, List<Option<?>> declared) {
    String known = declared.stream().map(o -> "--" + o.name()).collect(Collectors.joining(", "));
    return new UsageException(
        "%s has no option --%s; it has %s"
            .formatted(analysis, name, known.isEmpty() ? "none" : known));
  }

  /** Every value given for an option, in order. */
  public <T> List<T> values(Option<T> option) {
    return typed.getOrDefault(option.name(), List.of()).stream()
        .map(text -> parse(option, text))
        .toList();
  }

  private static <T> T parse(Option<T> option, String text) {
    try {
      return option.parse(text);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--%s is '%s'; %s".formatted(option.name(), text, e.getMessage()));
    }
  }
}

package org.keelwind.core.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names of a table's columns, and the lines above them. */
public final class Header {
  private static final int MAX_LISTED = 30;

  private final List<Heading> headings;
  private final List<Heading> suffixed;
  private final List<String> preamble;
  private final TableSettings settings;

  Header(List<Heading> headings, List<String> preamble, TableSettings settings) {
    this.headings = headings;
    this.preamble = preamble;
    this.settings = settings;
    suffixed = headings.stream().flatMap(heading -> heading.withSuffixAsUnit().stream()).toList();
  }

  public List<Heading> headings() {
    return headings;
  }

  /** Titles and comments above the header. */
  public List<String> preamble() {
    return preamble;
  }

  public boolean has(Field field) {
    return !matching(field).isEmpty();
  }

  /** Whether it has a time, in one column or in several. */
  public boolean hasTime() {
    return has(TimeColumn.TIME) || has(TimeColumn.DATE) || has(TimeColumn.YEAR);
  }

  /** The column that the user chose; else all that fit the first of the field's names to fit. */
  public List<Heading> matching(Field field) {
    Optional<String> chosen = settings.column(field);
    if (chosen.isPresent()) {
      return named(chosen.get());
    }
    for (Pattern name : field.names()) {
      List<Heading> found =
          fitting(headings, name).stream().map(one -> withStatedUnit(one, field, name)).toList();
      found = found.isEmpty() ? fitting(suffixed, name) : found;
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** A name with an open end also fits "significant_height_ft", whose unit must not be lost. */
  private static Heading withStatedUnit(Heading heading, Field field, Pattern name) {
    return heading
        .withSuffixAsUnit()
        .filter(other -> heading.unit().isEmpty() && name.matcher(other.key()).matches())
        .filter(other -> field.dimension().factor(other.unit()).isPresent())
        .orElse(heading);
  }

  private static List<Heading> fitting(List<Heading> among, Pattern name) {
    return among.stream().filter(heading -> name.matcher(heading.key()).matches()).toList();
  }

  private List<Heading> named(String name) {
    Heading wanted = Heading.of(0, name);
    List<Heading> exact = headings.stream().filter(one -> one.name().equals(name)).toList();
    return (exact.isEmpty()
            ? headings.stream().filter(one -> one.key().equals(wanted.key()))
            : exact.stream())
        .map(one -> one.unit().isEmpty() ? one.withSuffixAsUnit().orElse(one) : one)
        .map(one -> wanted.unit().isEmpty() ? one : one.withUnit(wanted.unit()))
        .toList();
  }

  /** The names, for a message. */
  String listed() {
    return headings.stream()
        .map(Heading::name)
        .filter(name -> !name.isEmpty())
        .limit(MAX_LISTED)
        .collect(Collectors.joining(", ", "", headings.size() > MAX_LISTED ? ", …" : ""));
  }
}

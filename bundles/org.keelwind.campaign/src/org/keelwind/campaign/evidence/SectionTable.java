package org.keelwind.campaign.evidence;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.keelwind.core.table.Column;
import org.keelwind.core.table.Dimension;
import org.keelwind.core.table.Field;
import org.keelwind.core.table.Heading;
import org.keelwind.core.table.TableReader;
import org.keelwind.core.table.TableReport;
import org.keelwind.core.table.TableRows;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.file.InputException;

/** Reads section results. No row may be left out, since it could be the one that fails. */
final class SectionTable {
  static final int MOST_ROWS = 200_000;

  private static final Field NAME =
      Field.plain("section", "section(id|name|no)?", "name|id|location|element");
  private static final Field ZONE = Field.plain("zone", "(exposure)?zone|exposure");
  private static final Field THICKNESS = length("thickness", "(wall)?thickness");
  private static final Field COMPRESSION =
      length("compression", "compress(ion|ed)(zone)?(depth|height)?");
  private static final Field CRACK = length("crack", "crack(width|opening)?|wk");
  private static final Field PRESSURE =
      Field.of("pressure", Dimension.PRESSURE, "kPa", "pressure(difference)?|differentialpressure");
  private static final Field MATERIAL = Field.plain("material", "material");
  private static final Field RESISTANCE =
      Field.plain("resistance", "(characteristic)?resistance|rk");
  private static final List<Field> EFFECTS =
      List.of(
          effect("permanent", "g"),
          effect("variable", "q"),
          effect("environmental", "e"),
          effect("deformation", "d"),
          effect("prestress", "p"),
          effect("accidental", "a"));

  /** A thinner wall, in m, shows that metres were read as millimetres. */
  private static final double THINNEST = 0.02;

  private final List<ConcreteSection> sections = new ArrayList<>();
  private final Set<String> doubts = new LinkedHashSet<>();

  SectionTable(Path file, TableSettings settings) throws InputException {
    List<Field> fields =
        new ArrayList<>(
            List.of(NAME, ZONE, THICKNESS, COMPRESSION, CRACK, PRESSURE, MATERIAL, RESISTANCE));
    fields.addAll(EFFECTS);
    TableReport report = new TableReader(fields, settings).read(file, done -> {}, this::read);
    if (!report.drops().isEmpty()) {
      throw new InputException(
          file, 0, "no row may be left out. " + String.join(" ", report.notes()));
    }
    doubts.addAll(report.remarks());
  }

  private static Field length(String id, String names) {
    return Field.of(id, Dimension.LENGTH, "mm", names);
  }

  private static Field effect(String id, String letter) {
    return Field.plain(id, id + "(load|effect|action)?", letter + "k?");
  }

  List<ConcreteSection> sections() {
    return sections;
  }

  /** What was assumed or passed over, as sentences. */
  Set<String> doubts() {
    return doubts;
  }

  private void read(TableRows rows) throws InputException {
    Column name = rows.required(NAME);
    Column zone = rows.column(ZONE);
    Column thickness = rows.column(THICKNESS);
    Column compression = rows.column(COMPRESSION);
    Column pressure = rows.column(PRESSURE);
    Column crack = rows.column(CRACK);
    Column material = rows.column(MATERIAL);
    Column resistance = rows.column(RESISTANCE);
    List<Column> effects = effects(rows, resistance);
    List<Heading> unread = new ArrayList<>(rows.header().headings());
    Stream.concat(
            Stream.of(name, zone, thickness, compression, pressure, crack, material, resistance),
            effects.stream())
        .forEach(column -> unread.removeIf(heading -> heading.index() == column.heading().index()));
    unread.stream()
        .filter(heading -> !heading.key().matches("|comments?|remarks?|notes?|description"))
        .forEach(heading -> doubts.add("The column '" + heading.name() + "' is not read."));
    while (rows.next()) {
      if (sections.size() == MOST_ROWS) {
        throw rows.fault("there are more than " + MOST_ROWS + " sections");
      }
      var section =
          new ConcreteSection(
              name.text(),
              zone(rows, zone),
              size(rows, thickness),
              size(rows, compression),
              pressure.isEmpty() ? Double.NaN : Math.abs(pressure.requiredNumber()),
              size(rows, crack),
              steel(rows, material),
              effects(effects),
              size(rows, resistance));
      if (section.thickness() < THINNEST || section.compressionZone() > section.thickness()) {
        throw rows.fault(
            "the wall is thinner than 20 mm or than its compression zone; lengths are in mm unless their columns state a unit");
      }
      sections.add(section);
    }
  }

  private static List<Column> effects(TableRows rows, Column resistance) throws InputException {
    List<Column> effects = new ArrayList<>();
    for (Field field : EFFECTS) {
      Column column = rows.column(field);
      String unit = column.heading().unit();
      if (column.isPresent()
          && resistance.isPresent()
          && !unit.equals(resistance.heading().unit())) {
        throw rows.headerFault(
            "the columns '%s' and '%s' must state the same unit, or both none"
                .formatted(column.heading().name(), resistance.heading().name()));
      }
      effects.add(column);
    }
    return effects;
  }

  private static ConcreteSection.Effects effects(List<Column> columns) throws InputException {
    double[] values = new double[columns.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = columns.get(i).isEmpty() ? 0 : columns.get(i).requiredNumber();
    }
    boolean given = !columns.stream().allMatch(Column::isEmpty);
    return new ConcreteSection.Effects(
        values[0], values[1], values[2], values[3], values[4], values[5], given);
  }

  private static double size(TableRows rows, Column column) throws InputException {
    double value = column.isEmpty() ? Double.NaN : column.requiredNumber();
    if (value < 0) {
      throw rows.fault(
          "'%s' is %s; expected no less than 0".formatted(column.heading().name(), column.text()));
    }
    return value;
  }

  private static Optional<ConcreteSection.Zone> zone(TableRows rows, Column column)
      throws InputException {
    String word = column.text().toLowerCase(Locale.ROOT).replaceAll("[ _-]*zone$", "");
    return switch (word) {
      case "" -> Optional.empty();
      case "submerged", "underwater" -> Optional.of(ConcreteSection.Zone.SUBMERGED);
      case "splash" -> Optional.of(ConcreteSection.Zone.SPLASH);
      case "atmospheric", "air" -> Optional.of(ConcreteSection.Zone.ATMOSPHERIC);
      case "internal", "interior" -> Optional.of(ConcreteSection.Zone.INTERNAL);
      default ->
          throw rows.fault(
              "the zone is '%s'; expected submerged, splash, atmospheric or internal"
                  .formatted(column.text()));
    };
  }

  private static Optional<Boolean> steel(TableRows rows, Column column) throws InputException {
    return switch (column.text().toLowerCase(Locale.ROOT)) {
      case "" -> Optional.empty();
      case "concrete", "grout" -> Optional.of(false);
      case "steel", "reinforcement", "rebar" -> Optional.of(true);
      default ->
          throw rows.fault(
              "the material is '%s'; expected concrete, grout or steel".formatted(column.text()));
    };
  }
}

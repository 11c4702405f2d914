package org.keelwind.site.climate;

import java.util.List;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.ColumnChoice;
import org.keelwind.model.DirectionSense;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.Site;
import org.keelwind.site.origin.DerivedValues;

/** Options that say how to read the site's first record, in place of what the model says. */
final class RecordOptions {
  static final Option<Double> HEIGHT =
      Option.number(
          "height", "M", 1, 1000, "The height of the recorded wind; of several, the one to use.");
  private static final Option<Double> AVERAGING =
      Option.number(
          "averaging",
          "S",
          60,
          10_800,
          "The time over which the wind is averaged. Default: 600 for NDBC, else 3600.");
  private static final Option<String> SENSE =
      Option.choice(
          "wave-directions",
          List.of("from", "towards"),
          "The sense of the wave directions. Default: towards for NORA3, else from.");

  static final List<Option<?>> ALL =
      Stream.concat(TableSettings.OPTIONS.stream(), Stream.of(HEIGHT, AVERAGING, SENSE)).toList();

  private RecordOptions() {}

  /** The records as this run reads them. The options are saved with the values that they gave. */
  static List<MetoceanRecord> applied(AnalysisContext context, Site site, DerivedValues derived) {
    if (site.getRecords().isEmpty()) {
      throw new NotAssessedException(site, "has no metocean records");
    }
    MetoceanRecord first = site.getRecords().get(0);
    MetoceanRecord copy = EcoreUtil.copy(first);
    BiConsumer<EAttribute, Object> set =
        (attribute, value) -> {
          copy.eSet(attribute, value);
          derived.setting(first, attribute, value);
        };
    context
        .option(HEIGHT)
        .ifPresent(height -> set.accept(Literals.METOCEAN_RECORD__WIND_HEIGHT, height));
    context
        .option(AVERAGING)
        .ifPresent(time -> set.accept(Literals.METOCEAN_RECORD__WIND_AVERAGING, time));
    context
        .option(SENSE)
        .ifPresent(
            sense ->
                set.accept(
                    Literals.METOCEAN_RECORD__WAVE_DIRECTIONS,
                    sense.equals("from") ? DirectionSense.FROM : DirectionSense.TOWARDS));
    TableSettings table = TableSettings.of(first, context);
    context
        .option(TableSettings.ENCODING)
        .ifPresent(charset -> set.accept(Literals.DATA_FILE__ENCODING, charset.name()));
    context
        .option(TableSettings.DATE_ORDER)
        .ifPresent(word -> set.accept(Literals.DATA_FILE__DATE_ORDER, table.dateOrder()));
    context
        .option(TableSettings.DECIMAL_MARK)
        .ifPresent(word -> set.accept(Literals.DATA_FILE__DECIMAL_MARK, table.decimalMark()));
    if (!context.values(TableSettings.COLUMN).isEmpty()) {
      copy.getColumns().clear();
      new TreeMap<>(table.columns())
          .forEach((field, column) -> copy.getColumns().add(choice(field, column)));
      derived.setting(
          first, Literals.DATA_FILE__COLUMNS, List.copyOf(EcoreUtil.copyAll(copy.getColumns())));
    }
    return Stream.concat(Stream.of(copy), site.getRecords().stream().skip(1)).toList();
  }

  private static ColumnChoice choice(String field, String column) {
    ColumnChoice choice = KeelwindFactory.eINSTANCE.createColumnChoice();
    choice.setField(field);
    choice.setColumn(column);
    return choice;
  }
}

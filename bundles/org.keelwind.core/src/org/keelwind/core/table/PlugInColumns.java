package org.keelwind.core.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.keelwind.api.DataColumns;
import org.keelwind.api.DataField;
import org.keelwind.api.Inputs;
import org.keelwind.model.DataFile;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;

/** A linked table, read whole for a plug-in. */
public final class PlugInColumns implements DataColumns {
  private static final int MAX_ROWS = 2_000_000;

  private final List<DataField> wanted;
  private final List<Field> fields;
  private final double[][] numbers;
  private final boolean[] present;
  private int size;
  private List<String> notes = List.of();

  private PlugInColumns(List<DataField> wanted) {
    this.wanted = List.copyOf(wanted);
    fields = wanted.stream().map(PlugInColumns::field).toList();
    numbers = new double[wanted.size()][1024];
    present = new boolean[wanted.size()];
  }

  /** Reads with the link's own settings. */
  public static DataColumns read(DataFile link, List<DataField> wanted, DoubleConsumer progress)
      throws InputException {
    Path path =
        ProjectFiles.resolve(link, Inputs.required(link, Literals.DATA_FILE__PATH, String.class));
    var columns = new PlugInColumns(wanted);
    List<Field> sought = columns.fields.stream().filter(one -> one != TimeColumn.TIME).toList();
    var reader = new TableReader(sought, TableSettings.of(link));
    try {
      List<String> notes = reader.read(path, progress, columns::add).notes();
      columns.notes = notes.stream().map(PlugInColumns::withoutOptions).toList();
    } catch (InputException e) {
      throw new InputException(e.file(), e.line(), withoutOptions(e.reason()));
    }
    return columns;
  }

  /** A plug-in's analysis has none of the reader's options, so advice names the link instead. */
  private static String withoutOptions(String advice) {
    return advice
        .replaceAll("--column \\S+=NAME", "the link's columns")
        .replaceAll("--(date-order|decimal-mark|encoding)", "the link's $1");
  }

  private static Field field(DataField wanted) {
    if (wanted == DataField.TIME) {
      return TimeColumn.TIME;
    }
    String unit = wanted.usualUnit();
    return Field.of(wanted.id(), Dimension.of(unit), unit, wanted.names().toArray(String[]::new))
        .missing(wanted.missingCodes().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private interface Cell {
    double value() throws InputException;
  }

  private Cell cell(TableRows rows, int index) throws InputException {
    Field field = fields.get(index);
    boolean required = wanted.get(index).isRequired();
    if (field == TimeColumn.TIME) {
      present[index] = true;
      return rows.time()::seconds;
    }
    Column column = required ? rows.required(field) : rows.column(field);
    present[index] |= column.isPresent();
    return field.dimension() == Dimension.ANGLE
        ? () -> Math.toRadians(column.number())
        : column::number;
  }

  private void add(TableRows rows) throws InputException {
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      cells.add(cell(rows, i));
    }
    while (rows.next()) {
      if (size == MAX_ROWS) {
        throw rows.fault("there are more rows than the limit of " + MAX_ROWS);
      }
      for (int i = 0; i < numbers.length; i++) {
        if (size == numbers[i].length) {
          numbers[i] = Arrays.copyOf(numbers[i], 2 * size);
        }
        numbers[i][size] = cells.get(i).value();
      }
      size++;
    }
  }

  private int index(DataField field) {
    int index = wanted.indexOf(field);
    if (index < 0) {
      throw new IllegalArgumentException("The field " + field.id() + " was not asked for");
    }
    return index;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean has(DataField field) {
    return present[index(field)];
  }

  @Override
  public double[] get(DataField field) {
    return Arrays.copyOf(numbers[index(field)], size);
  }

  @Override
  public List<String> notes() {
    return notes;
  }
}

package org.keelwind.exchange.moordyn;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.parts.MooringDraft;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LineType;
import org.keelwind.model.Quantity;
import org.keelwind.model.file.InputException;

/** The line types of a MoorDyn file. */
record LineTypes(MooringDraft mooring, ExchangeLog log) {
  private static final List<Column> V1 =
      List.of(
          Column.ID,
          Column.DIAMETER,
          Column.MASS_PER_LENGTH,
          Column.EA,
          Column.DAMPING,
          Column.CA,
          Column.CA_AXIAL,
          Column.CD,
          Column.CD_AXIAL);
  private static final List<Column> V2 =
      List.of(
          Column.ID,
          Column.DIAMETER,
          Column.MASS_PER_LENGTH,
          Column.EA,
          Column.DAMPING,
          Column.EI,
          Column.CD,
          Column.CA,
          Column.CD_AXIAL,
          Column.CA_AXIAL);

  static boolean isVersionOne(Listing table) {
    return !table.isHeaded(Column.EI) && table.width() < V2.size();
  }

  void read(Listing table) throws InputException {
    table.arrange(isVersionOne(table) ? V1 : V2, log);
    for (Row row : table.rows()) {
      LineType type = mooring.addType(table.get(row, Column.ID));
      table.get(row, Column.DIAMETER).into(type, Literals.LINE_TYPE__VOLUME_DIAMETER);
      table.get(row, Column.MASS_PER_LENGTH).into(type, Literals.LINE_TYPE__MASS_PER_LENGTH);
      stiffness(table.get(row, Column.EA), type);
      Optional<Word> damping = table.optional(row, Column.DAMPING);
      if (damping.isPresent()) {
        damping(damping.get(), type);
      }
      Optional<Word> bending = table.optional(row, Column.EI);
      if (bending.isPresent() && isTable(bending.get())) {
        log.dropped("the table of bending stiffness of " + type.getId());
      } else {
        table.copy(row, Column.EI, type, Literals.LINE_TYPE__BENDING_STIFFNESS);
      }
      coefficient(table.optional(row, Column.CD), type, Literals.LINE_TYPE__DRAG_COEFFICIENT);
      coefficient(table.optional(row, Column.CA), type, Literals.LINE_TYPE__ADDED_MASS_COEFFICIENT);
      coefficient(
          table.optional(row, Column.CD_AXIAL), type, Literals.LINE_TYPE__AXIAL_DRAG_COEFFICIENT);
      coefficient(
          table.optional(row, Column.CA_AXIAL),
          type,
          Literals.LINE_TYPE__AXIAL_ADDED_MASS_COEFFICIENT);
      if (row.size() > V2.size() && Word.isNumber(row.words().get(V2.size()))) {
        log.dropped("the vortex shedding coefficients of " + type.getId());
      }
    }
  }

  /** Some files inflate a coefficient to calm the lines; statics does not need it. */
  private void coefficient(Optional<Word> given, LineType type, EAttribute attribute)
      throws InputException {
    if (given.isPresent()) {
      double value = given.get().number();
      Optional<String> objection = Quantity.of(attribute).flatMap(range -> range.objection(value));
      if (objection.isPresent()) {
        log.dropped(
            "the %s of %s, which %s"
                .formatted(Elements.words(attribute), type.getId(), objection.get()));
      } else {
        given.get().into(type, attribute);
      }
    }
  }

  /** A rope's is written static|dynamic, or static|constant|slope with the mean load. */
  private void stiffness(Word word, LineType type) throws InputException {
    if (isTable(word)) {
      throw word.place().unsupported("nonlinear stiffness from the table " + word.text());
    }
    String[] parts = word.text().split("\\|", -1);
    word.with(parts[0]).into(type, Literals.LINE_TYPE__AXIAL_STIFFNESS);
    if (parts.length == 2) {
      word.with(parts[1]).into(type, Literals.LINE_TYPE__DYNAMIC_STIFFNESS);
    } else if (parts.length > 2) {
      log.dropped("the load-dependent dynamic stiffness of " + type.getId());
    }
  }

  /** A negative value is a share of critical damping. */
  private void damping(Word word, LineType type) throws InputException {
    if (isTable(word) || word.text().contains("|")) {
      log.dropped("the nonlinear or viscoelastic damping of " + type.getId());
    } else if (word.number() < 0) {
      word.into(type, Literals.LINE_TYPE__DAMPING_RATIO, -1);
    } else {
      word.into(type, Literals.LINE_TYPE__AXIAL_DAMPING);
    }
  }

  private static boolean isTable(Word word) {
    return word.lower().matches("syrope.*|.*\\.[a-z]{3}");
  }
}

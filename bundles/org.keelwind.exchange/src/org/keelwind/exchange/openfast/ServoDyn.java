package org.keelwind.exchange.openfast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.SourceFile;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.Controller;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/** Finds out which controller a deck uses. The library itself is a program, and is never opened. */
record ServoDyn(KeyedFile file, Turbine turbine, ExchangeLog log) {
  private static final int LIBRARY = 5;

  void read(double gearboxEfficiency) throws InputException {
    for (String key : List.of("NumBStC", "NumNStC", "NumTStC", "NumSStC", "CompNTMD", "CompTTMD")) {
      if (file.has(key) && !file.get(key).is("0", "false", "f")) {
        log.dropped("tuned mass dampers, with their mass: " + key + " at " + file.place(key));
      }
    }
    if (file.get("VSContrl").integer() != LIBRARY || file.get("PCMode").integer() != LIBRARY) {
      log.assumed("no controller: ServoDyn does not leave both pitch and torque to a library");
      return;
    }
    String library = file.get("DLL_FileName").text().replaceFirst(".*[/\\\\]", "");
    Optional<KeyedFile> settings = settings();
    Controller controller = Draft.MAKE.createController();
    file.get("GenEff").into(controller, Literals.CONTROLLER__EFFICIENCY, gearboxEfficiency / 100);
    Optional<BaselineController> baseline = BaselineController.of(library, turbine);
    if (settings.isPresent() && settings.get().has("F_LPFType")) {
      new Rosco(settings.get(), controller, log).read(turbine);
    } else if (baseline.isPresent()) {
      baseline.get().fill(controller, file.number("GenEff") / 100);
      log.assumed(
          library
              + " is the published NREL 5 MW controller (NREL report 38060) with the gains and torque law of its "
              + baseline.get().variant()
              + " variant");
    } else {
      log.assumed(
          "no controller: the library "
              + library
              + " has no ROSCO settings file at '"
              + file.get("DLL_InFile").text()
              + "'");
      return;
    }
    readManoeuvres(controller);
    turbine.setController(controller);
  }

  /** A deck states its brake and its rates whether or not its own run uses them. */
  private void readManoeuvres(Controller controller) throws InputException {
    double gear = requireNonNull(requireNonNull(turbine.getNacelle()).getGearRatio());
    copyIfStated("HSSBrTqF", controller, Literals.CONTROLLER__BRAKE_TORQUE, gear);
    if (controller.getBrakeTorque() != null) {
      copyIfStated("HSSBrDT", controller, Literals.CONTROLLER__BRAKE_TIME, 1);
    }
    copyIfStated("PitManRat(1)", controller, Literals.CONTROLLER__STOP_PITCH_RATE, Word.DEGREE);
    copyIfStated("YawManRat", controller, Literals.CONTROLLER__YAW_RATE, Word.DEGREE);
  }

  /** Decks fill what they do not use with 0 or with nines. */
  private void copyIfStated(String key, Controller controller, EAttribute attribute, double factor)
      throws InputException {
    double value = file.has(key) ? Math.abs(file.number(key)) : 0;
    if (value > 0 && !Long.toString((long) value).matches("9{3,}")) {
      file.place(key).set(controller, attribute, value * factor);
    }
  }

  private Optional<KeyedFile> settings() throws InputException {
    Word name = file.get("DLL_InFile");
    SourceFile found;
    try {
      found = name.linked();
    } catch (InputException absent) {
      // ServoDyn names a file even for a library that reads none.
      return Optional.empty();
    }
    return Optional.of(new KeyedFile(found));
  }
}

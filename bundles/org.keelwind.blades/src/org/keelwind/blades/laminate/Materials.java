package org.keelwind.blades.laminate;

import static org.keelwind.blades.model.BladesPackage.Literals.LAYER__ANGLE;
import static org.keelwind.blades.model.BladesPackage.Literals.LAYER__COUNT;
import static org.keelwind.blades.model.BladesPackage.Literals.LAYER__PLY;
import static org.keelwind.blades.model.BladesPackage.Literals.LAYER__THICKNESS;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__COMPRESSIVE_STRENGTH;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__DENSITY;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__MODULUS;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__POISSON_RATIO;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__SHEAR_MODULUS;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__SHEAR_STRENGTH;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__TENSILE_STRENGTH;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__THICKNESS;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__TRANSVERSE_COMPRESSIVE_STRENGTH;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__TRANSVERSE_MODULUS;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__TRANSVERSE_TENSILE_STRENGTH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.blades.model.Laminate;
import org.keelwind.blades.model.Layer;
import org.keelwind.blades.model.Ply;
import org.keelwind.blades.model.StudyPly;
import org.keelwind.model.Elements;

/** Reads a model's plies and laminates, each once. */
public final class Materials {
  private final Map<Laminate, Stack> stacks = new HashMap<>();
  private final Map<Ply, Lamina> laminae = new HashMap<>();
  private final Map<Lamina, Ply> plies = new IdentityHashMap<>();

  public Stack stack(Laminate laminate) {
    return stacks.computeIfAbsent(laminate, this::read);
  }

  private Stack read(Laminate laminate) {
    if (laminate.getLayers().isEmpty()) {
      throw new NotAssessedException(laminate, "has no layers");
    }
    List<Stack.Sheet> sheets = new ArrayList<>();
    for (Layer layer : laminate.getLayers()) {
      Ply ply = Inputs.required(layer, LAYER__PLY, Ply.class);
      double thickness =
          Inputs.optionalNumber(layer, LAYER__THICKNESS)
              .orElseGet(() -> StudyPlies.value(ply, PLY__THICKNESS));
      sheets.add(
          new Stack.Sheet(
              laminae.computeIfAbsent(ply, this::lamina),
              Inputs.number(layer, LAYER__ANGLE, 0),
              Inputs.number(layer, LAYER__COUNT, 1) * thickness));
    }
    if (Boolean.TRUE.equals(laminate.getSymmetric())) {
      for (int i = sheets.size() - 1; i >= 0; i--) {
        sheets.add(sheets.get(i));
      }
    }
    return new Stack(Elements.label(laminate), sheets);
  }

  private Lamina lamina(Ply ply) {
    var lamina =
        new Lamina(
            Elements.label(ply),
            StudyPlies.value(ply, PLY__MODULUS),
            StudyPlies.value(ply, PLY__TRANSVERSE_MODULUS),
            StudyPlies.value(ply, PLY__SHEAR_MODULUS),
            StudyPlies.value(ply, PLY__POISSON_RATIO),
            StudyPlies.value(ply, PLY__DENSITY));
    if (lamina.determinant() <= 0) {
      throw new NotAssessedException(ply, "has a Poisson ratio that is too large for its moduli");
    }
    plies.put(lamina, ply);
    return lamina;
  }

  public Ply ply(Stack.Fibres fibres) {
    return Objects.requireNonNull(plies.get(fibres.lamina()));
  }

  /** The plies of a stack whose strength is judged: all but cores, and at least one. */
  public List<Stack.Fibres> bearing(Stack stack) {
    List<Stack.Fibres> bearing =
        stack.fibres().stream().filter(fibres -> !isCore(ply(fibres))).toList();
    if (bearing.isEmpty()) {
      throw new NotAssessedException("The laminate '" + stack.name() + "' has nothing but core.");
    }
    return bearing;
  }

  private static boolean isCore(Ply ply) {
    return Objects.requireNonNullElse(ply.getCore(), ply.getStudy() == StudyPly.H60);
  }

  public static TsaiWu criterion(Ply ply) {
    return TsaiWu.of(
        StudyPlies.value(ply, PLY__TENSILE_STRENGTH),
        StudyPlies.value(ply, PLY__COMPRESSIVE_STRENGTH),
        StudyPlies.value(ply, PLY__TRANSVERSE_TENSILE_STRENGTH),
        StudyPlies.value(ply, PLY__TRANSVERSE_COMPRESSIVE_STRENGTH),
        StudyPlies.value(ply, PLY__SHEAR_STRENGTH));
  }
}

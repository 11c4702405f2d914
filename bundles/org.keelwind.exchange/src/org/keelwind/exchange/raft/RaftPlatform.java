package org.keelwind.exchange.raft;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.parts.Hulls;
import org.keelwind.exchange.text.Word;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.PointMass;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.Series;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** The members of a platform, and the masses, loads and stiffness that are added to them. */
record RaftPlatform(Floater floater, ExchangeLog log) {
  private static final int FREEDOMS = 6;

  void read(Yaml platform) throws InputException {
    platform.knowing(
        "members yaw_stiffness additional_effects hydroPath qtfPath potModMaster potFirstOrder potSecOrder dlsMax min_freq_BEM dz_BEM da_BEM min_freq2nd max_freq2nd df_freq2nd outFolderQTF intersectMesh characteristic_length_min characteristic_length_max",
        log);
    for (Yaml entry : platform.get("members").items(1)) {
      RaftMember member = new RaftMember(entry, log);
      double[] headings = entry.has("heading") ? entry.get("heading").numbers() : new double[1];
      for (int i = 0; i < headings.length; i++) {
        member.addTo(
            floater,
            entry.get("name").text() + (headings.length > 1 ? "-" + (i + 1) : ""),
            headings[i] * Word.DEGREE);
      }
    }
    Yaml yaw = platform.at("yaw_stiffness");
    if (yaw.number(0) != 0) {
      double[] stiffness = new double[FREEDOMS * FREEDOMS];
      stiffness[stiffness.length - 1] = yaw.number();
      yaw.place().set(flow(), Literals.POTENTIAL_FLOW__EXTRA_STIFFNESS, stiffness);
    }
    for (Yaml effect : platform.at("additional_effects").items()) {
      addEffect(effect.knowing("type mass moments_of_inertia location load", log));
    }
    if (platform.has("hydroPath")) {
      log.dropped(
          "the path of the wave coefficients, which RAFT takes from its working folder: "
              + platform.get("hydroPath").text());
    }
  }

  private void addEffect(Yaml effect) throws InputException {
    Vec3 at = effect.has("location") ? effect.get("location").vector() : Vec3.ZERO;
    Word kind = effect.get("type").word();
    if (kind.is("point_inertia")) {
      PointMass mass =
          Hulls.addMass(floater, "point-inertia", effect.at("mass").number(0), at, effect.place());
      Hulls.setInertia(mass, effect.at("moments_of_inertia"), log);
    } else if (kind.is("mean_load")) {
      double[] load = effect.get("load").numbers(FREEDOMS);
      double[] total =
          Wrench.at(at, new Vec3(load[0], load[1], load[2]))
              .plus(new Wrench(Vec3.ZERO, new Vec3(load[3], load[4], load[5])))
              .toArray();
      Series before = flow().getExtraLoad();
      Arrays.setAll(total, i -> total[i] + (before == null ? 0 : before.get(i)));
      effect.place().set(flow(), Literals.POTENTIAL_FLOW__EXTRA_LOAD, total);
      log.assumed("a mean load keeps the moment that it has as drawn");
    } else {
      throw kind.place().unsupported("additional effects of the type " + kind.text());
    }
  }

  private PotentialFlow flow() {
    if (floater.getCoefficients() == null) {
      floater.setCoefficients(Draft.MAKE.createPotentialFlow());
    }
    return requireNonNull(floater.getCoefficients());
  }
}

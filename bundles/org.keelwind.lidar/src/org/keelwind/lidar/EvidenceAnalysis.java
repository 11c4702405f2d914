package org.keelwind.lidar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.api.Verdict;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.LidarTrial;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.model.Elements;
import org.keelwind.model.file.InputException;

/** Whether trials show that the reconstruction adds no uncertainty of its own (8.3). */
public final class EvidenceAnalysis extends LidarAnalysis {
  static final Rule BASE =
      rule(
          "evidence-base",
          "8.3",
          "The reconstruction has an evidence base",
          "Five trials with data of their own succeed, two of them on a nacelle.");
  static final Rule SIMILARITY =
      rule(
          "similarity",
          "8.3",
          "The evidence base covers the campaign",
          "A successful trial on a nacelle has a rotor diameter and a height within 30 % of the"
              + " campaign's, and a range within half its rotor diameter. It is a warning if each"
              + " is met, but not all by one trial.");
  static final Criterion TRIALS = limit("trials", "least successful trials", 5, "", "8.3");
  static final Criterion NACELLE_TRIALS =
      limit("nacelle-trials", "least successful trials on a nacelle", 2, "", "8.3");

  @Override
  public List<Rule> rules() {
    return List.of(Trial.RULE, BASE, SIMILARITY);
  }

  @Override
  public List<Criterion> criteria() {
    return Stream.concat(Trial.CRITERIA.stream(), Stream.of(TRIALS, NACELLE_TRIALS)).toList();
  }

  @Override
  boolean covers(NacelleLidar lidar) {
    return lidar.getCampaign() != null || !lidar.getTrials().isEmpty();
  }

  @Override
  void assess(NacelleLidar lidar, Sheet sheet) throws InputException {
    if (lidar.getTrials().isEmpty()) {
      throw new NotAssessedException(lidar, "has no trials");
    }
    List<Trial> successful = new ArrayList<>();
    List<Chart.Curve> curves = new ArrayList<>();
    for (LidarTrial link : lidar.getTrials()) {
      sheet.attempt(
          link,
          List.of(Trial.RULE),
          () -> {
            Trial trial = Trial.of(sheet.context(), link);
            curves.add(describe(trial, sheet));
            Check check = trial.judge(sheet.context());
            sheet.check(check);
            if (successful.stream().anyMatch(other -> other.pairs().equals(trial.pairs()))) {
              sheet.notes(link, List.of("It has the data of another trial, and does not count."));
            } else if (check.verdict() == Verdict.PASS) {
              successful.add(trial);
            }
          });
    }
    sheet.chart(
        lidar,
        "trials",
        "deviation in the trials",
        new Chart.Axis("Reference", "m/s"),
        new Chart.Axis("Lidar − reference", "m/s"),
        curves.toArray(Chart.Curve[]::new));
    sheet.check(base(lidar, successful, sheet));
    sheet.attempt(lidar, List.of(SIMILARITY), () -> sheet.check(similarity(lidar, successful)));
  }

  private static Chart.Curve describe(Trial trial, Sheet sheet) {
    LidarTrial link = trial.link();
    Line line = Line.of(trial.pairs(), Trial.Pair::reference, Trial.Pair::lidar);
    sheet.notes(link, trial.notes());
    sheet.value(link, "slope", trial.slope(), "");
    sheet.value(link, "rSquared", trial.determination(), "");
    sheet.value(link, "gain", line.slope(), "");
    sheet.value(link, "offset", line.intercept(), "m/s");
    return Sheet.curve(
        Elements.label(link),
        Chart.Style.LINE,
        trial.bins(),
        Trial.Pair::reference,
        bin -> bin.lidar() - bin.reference());
  }

  private static Check base(NacelleLidar lidar, List<Trial> successful, Sheet sheet) {
    Criterion all = sheet.criterion(TRIALS);
    Criterion mounted = sheet.criterion(NACELLE_TRIALS);
    long onNacelle = successful.stream().filter(Trial::isOnNacelle).count();
    Check.Builder check = BASE.on(lidar).using(all, mounted);
    Trial.CRITERIA.forEach(criterion -> check.using(sheet.criterion(criterion)));
    if (onNacelle < mounted.value()) {
      check.compare(mounted.value(), onNacelle, "");
    } else {
      check.compare(all.value(), successful.size(), "");
    }
    return check.judge(
        "Successful trials: %s, of which on a nacelle: %s."
            .formatted(successful.size(), onNacelle));
  }

  private static Check similarity(NacelleLidar lidar, List<Trial> successful) {
    Check.Builder check = SIMILARITY.on(lidar);
    if (lidar.getCampaign() == null) {
      return check.notApplicable("The lidar has no campaign.");
    }
    Mounting here = Mounting.of(campaign(lidar));
    Map<EAttribute, Predicate<Trial>> likenesses = new LinkedHashMap<>();
    likenesses.put(
        Literals.LIDAR_TRIAL__ROTOR_DIAMETER,
        near(Literals.LIDAR_TRIAL__ROTOR_DIAMETER, here.diameter(), 0.3 * here.diameter())
            .and(Trial::isOnNacelle));
    likenesses.put(
        Literals.LIDAR_TRIAL__RANGE,
        near(Literals.LIDAR_TRIAL__RANGE, here.range(), 0.5 * here.diameter()));
    likenesses.put(
        Literals.LIDAR_TRIAL__HEIGHT,
        near(Literals.LIDAR_TRIAL__HEIGHT, here.hubHeight(), 0.3 * here.hubHeight()));
    for (Trial trial : successful) {
      if (likenesses.values().stream().allMatch(like -> like.test(trial))) {
        return check.pass("'" + Elements.label(trial.link()) + "' is like the campaign.");
      }
    }
    List<String> unmet =
        likenesses.entrySet().stream()
            .filter(like -> successful.stream().noneMatch(like.getValue()))
            .map(like -> Elements.words(like.getKey()))
            .toList();
    return unmet.isEmpty()
        ? check.warn("Rotor, range and height are each covered, but not by one trial.")
        : check.fail("No successful trial has a similar " + String.join(" or ", unmet) + ".");
  }

  private static Predicate<Trial> near(EAttribute feature, double value, double within) {
    return trial -> Math.abs(Inputs.number(trial.link(), feature, Double.NaN) - value) <= within;
  }
}

package org.keelwind.lidar;

import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.lidar.model.LidarCampaign;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;

/** An analysis that says the same things of each lidar in a project. */
public abstract class LidarAnalysis implements Analysis {
  private static final String STANDARD = "IEC 61400-50-3, ";

  static Rule rule(String id, String clause, String title, String method) {
    return new Rule("lidar." + id, STANDARD + clause, title, method);
  }

  static Criterion limit(String id, String title, double value, String unit, String clause) {
    return new Criterion(
        "lidar." + id, title, value, unit, STANDARD + clause, Criterion.Standing.TEXT);
  }

  static List<NacelleLidar> lidars(Project project) {
    return Inputs.extensions(project, NacelleLidar.class);
  }

  static LidarCampaign campaign(NacelleLidar lidar) {
    return Inputs.required(lidar, Literals.NACELLE_LIDAR__CAMPAIGN, LidarCampaign.class);
  }

  /** Whether it has anything to say of this lidar. */
  boolean covers(NacelleLidar lidar) {
    return true;
  }

  abstract void assess(NacelleLidar lidar, Sheet sheet) throws InputException;

  @Override
  public final boolean concerns(Project project) {
    return lidars(project).stream().anyMatch(this::covers);
  }

  @Override
  public final Result run(AnalysisContext context) throws InputException {
    List<NacelleLidar> lidars = lidars(context.project()).stream().filter(this::covers).toList();
    if (lidars.isEmpty()) {
      throw new NotAssessedException("The project has no nacelle lidar with data for this.");
    }
    var sheet = new Sheet(context);
    for (NacelleLidar lidar : lidars) {
      sheet.attempt(lidar, rules(), () -> assess(lidar, sheet));
    }
    return sheet.result().build();
  }
}

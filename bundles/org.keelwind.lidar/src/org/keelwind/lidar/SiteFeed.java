package org.keelwind.lidar;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Inputs;
import org.keelwind.api.Proposal;
import org.keelwind.lidar.model.LidarCampaign;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.Site;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;

/** Writes reconstructed wind as a metocean record, and offers to link it to the site. */
final class SiteFeed {
  private static final String HEADER = "time,wind speed (m/s),wind direction (deg)";
  private static final String TITLE = "# Wind reconstructed from a nacelle lidar";

  private SiteFeed() {}

  static void write(NacelleLidar lidar, List<MeasuredWind.Wind> winds, Path file, Sheet sheet)
      throws InputException {
    LidarCampaign campaign = LidarAnalysis.campaign(lidar);
    Mounting mounting = Mounting.of(campaign);
    Site site =
        Inputs.required(
            mounting.unit().eContainer(), KeelwindPackage.Literals.LAYOUT__SITE, Site.class);
    boolean synthetic =
        Stream.concat(Stream.ofNullable(campaign.getRecords()), lidar.getCalibrations().stream())
            .anyMatch(link -> Boolean.TRUE.equals(link.getSynthetic()));
    List<String> lines = new ArrayList<>(List.of(TITLE + (synthetic ? "; synthetic" : ""), HEADER));
    for (MeasuredWind.Wind wind : winds) {
      double from = Math.toDegrees(wind.direction());
      lines.add(String.format(Locale.ROOT, "%s,%.3f,%.1f", wind.time(), wind.speed(), from));
    }
    save(file, lines);
    sheet.notes(
        campaign,
        List.of(
            "The wind is written to %s. It lacks the excluded sectors, which biases its statistics."
                .formatted(file),
            "A site takes each quantity from the first of its records that has it."));
    Path absolute = file.toAbsolutePath().normalize();
    Path folder = ProjectFiles.resolve(site, ".").toAbsolutePath().normalize();
    String path =
        (Objects.equals(folder.getRoot(), absolute.getRoot())
                ? folder.relativize(absolute)
                : absolute)
            .toString()
            .replace('\\', '/');
    if (site.getRecords().stream().noneMatch(record -> path.equals(record.getPath()))) {
      MetoceanRecord record = KeelwindFactory.eINSTANCE.createMetoceanRecord();
      Set<String> ids = new HashSet<>();
      EcoreUtil.getRootContainer(site).eAllContents().forEachRemaining(one -> claim(one, ids));
      record.setId(Elements.claimId("lidar-wind", ids));
      record.setPath(path);
      record.setSynthetic(synthetic);
      record.setLatitude(site.getLatitude());
      record.setLongitude(site.getLongitude());
      record.setWindHeight(mounting.hubHeight());
      record.setWindAveraging(600.0);
      List<MetoceanRecord> all = new ArrayList<>(site.getRecords());
      all.add(record);
      var edit = new Proposal.Edit(site, KeelwindPackage.Literals.SITE__RECORDS, all);
      sheet.result().propose(new Proposal("Link the lidar's wind to the site", List.of(edit)));
    }
  }

  private static void claim(EObject object, Set<String> ids) {
    if (object instanceof Element element && element.getId() != null) {
      ids.add(element.getId());
    }
  }

  /** Replaces only what it wrote itself, so that a slip cannot cost measured data. */
  private static void save(Path file, List<String> lines) throws InputException {
    try {
      if (Files.exists(file) && !isOurs(file)) {
        throw new InputException(file, 0, "it holds something else; choose another name");
      }
      Files.write(file, (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }

  private static boolean isOurs(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (var input = Files.newInputStream(file)) {
      return TITLE.equals(new String(input.readNBytes(TITLE.length()), StandardCharsets.UTF_8));
    }
  }
}

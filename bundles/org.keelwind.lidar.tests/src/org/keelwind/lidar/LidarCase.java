package org.keelwind.lidar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.lidar.model.BeamCalibration;
import org.keelwind.lidar.model.LidarCampaign;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.model.ColumnChoice;
import org.keelwind.model.DataFile;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.testing.designs.Design;

/** The example, in memory, with short ways to change it and to read results. */
abstract class LidarCase {
  final Design design = Design.example("lidar");
  final NacelleLidar lidar = LidarAnalysis.lidars(design.project()).get(0);
  final LidarCampaign campaign = lidar.getCampaign();
  final BeamCalibration left = lidar.getCalibrations().get(0);

  @TempDir Path folder;

  void link(DataFile link, String content) throws IOException {
    link.setPath(Files.writeString(folder.resolve(link.getId() + ".csv"), content).toString());
  }

  static void choose(DataFile link, String field, String column) {
    ColumnChoice choice = KeelwindFactory.eINSTANCE.createColumnChoice();
    choice.setField(field);
    choice.setColumn(column);
    link.getColumns().add(choice);
  }

  Verdict verdict(String rule) {
    return design.worst("lidar." + rule).verdict();
  }

  static double number(Result result, String key) {
    return result.value(key).orElseThrow().number();
  }

  static double[] column(Result result, String key, String name) {
    Table table =
        result.tables().stream().filter(one -> one.key().equals(key)).findFirst().orElseThrow();
    int index = table.columns().stream().map(Table.Column::name).toList().indexOf(name);
    return table.rows().stream()
        .mapToDouble(row -> ((Number) row.get(index)).doubleValue())
        .toArray();
  }
}

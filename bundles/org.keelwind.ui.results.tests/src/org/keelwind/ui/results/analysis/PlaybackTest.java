package org.keelwind.ui.results.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Chart;
import org.keelwind.api.Result;
import org.keelwind.ui.layout.solid.Motion;
import org.keelwind.ui.results.playback.Player;
import org.keelwind.ui.results.run.AnalysisRun;

class PlaybackTest extends ViewCase {
  private static byte[] pictureAt(Player player, Scale slider, int notch) {
    slider.setSelection(notch);
    slider.notifyListeners(SWT.Selection, new Event());
    await(() -> player.picture().isPresent());
    return player.picture().orElseThrow().data;
  }

  @Test
  void aRunIsPlayedToItsEndAndCanBeWoundBack() throws Exception {
    AnalysisView view = named("simulation");
    awaitStanding(view, "only when you press Run");
    AnalysisRun run = view.run().orElseThrow();
    var typed = Map.of("duration", "6", "wind", "12", "hs", "3", "tp", "8", "break-line", "2@3");
    run.analysis().options().forEach(one -> run.type(one, typed.getOrDefault(one.name(), "")));
    run.start();
    await(() -> !pages(view).isEmpty());
    assertTrue(pages(view).containsAll(List.of("Playback", "Motions", "Lines", "Spectra")));
    var tools = view.getViewSite().getActionBars().getToolBarManager().getItems();
    assertTrue(widgets(view, Text.class).findAny().isPresent());
    ((ActionContributionItem) tools[0]).getAction().setChecked(false);
    view.choose("simulate");
    await(() -> widgets(view, Text.class).findAny().isEmpty());
    Player player = view.parts().book().pane().orElseThrow().player().orElseThrow();
    Scale slider = widgets(view, Scale.class).findFirst().orElseThrow();
    byte[] first = pictureAt(player, slider, 0);
    assertFalse(Arrays.equals(first, pictureAt(player, slider, 40)));
    widgets(player.control(), Combo.class).forEach(speed -> speed.select(speed.indexOf("5 ×")));
    press(view, "Play");
    assertTrue(button(view, "Pause").isPresent());
    await(() -> button(view, "Play").isPresent());
    assertEquals(60, slider.getSelection());
    assertArrayEquals(first, pictureAt(player, slider, 0));
  }

  @Test
  void theRotorTurnsOnThroughAFullTurn() {
    Result.Builder result = Result.builder();
    var axis = new Chart.Axis("", "");
    for (String key : List.of("PtfmSurge", "Azimuth")) {
      var curve =
          Chart.Curve.of(key, Chart.Style.LINE, new double[] {0, 1}, new double[] {350, 10});
      result.chart(new Chart(key, key, Chart.Kind.PLAIN, axis, axis, List.of(curve)));
    }
    var motion = new Motion(result.build());
    assertEquals(Math.toRadians(355), motion.angle("Azimuth", 0.25), 1e-12);
    assertEquals(265, motion.at("PtfmSurge", 0.25), 1e-12);
    assertEquals(10, motion.at("PtfmSurge", 9), 1e-12);
  }
}

package org.keelwind.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.model.DataFile;
import org.keelwind.model.Site;
import org.keelwind.model.file.InputException;
import org.keelwind.ui.imports.ImportDraft;
import org.keelwind.ui.start.Starter;

class StartTest extends WorkbenchCase {
  @ParameterizedTest
  @EnumSource(Starter.class)
  void everyTemplateAndExampleOpensAndChecksWithNoFailure(Starter starter) throws Exception {
    open(starter.copyTo(folder));
    List<Check> checks = Services.checks().latest(project).orElseThrow().checks();
    assertEquals(
        List.of(),
        checks.stream()
            .filter(
                check -> check.verdict() == Verdict.FAIL || check.verdict() == Verdict.NOT_ASSESSED)
            // A new project has neither simulations nor documents.
            .filter(check -> !check.message().startsWith("No load case has been simulated."))
            .filter(check -> !check.rule().id().startsWith("evidence."))
            .toList());
    assertTrue(
        checks.stream()
            .anyMatch(
                check ->
                    check.rule().id().equals("mooring.tension.storm")
                        && check.verdict() == Verdict.PASS));
    assertThrows(InputException.class, () -> starter.copyTo(folder), "it overwrites nothing");
  }

  @Test
  void aTableWithUnknownColumnsIsMappedAndLinkedToTheSite() throws Exception {
    open(Starter.SPAR.copyTo(folder));
    Path table =
        Files.writeString(
            folder.resolve("synthetic.csv"),
            "when;seas\n2020-01-01 00:00;120\n2020-01-01 01:00;130\n");
    assertThrows(InputException.class, () -> ImportDraft.read(List.of(table), Map.of()));
    var site = (Site) element("site.fowt", "site");
    DataFile link =
        ImportDraft.read(List.of(table), Map.of("time", "when", "hs", "seas[cm]"))
            .addTo(site, Services.session());
    assertEquals("synthetic.csv", link.getPath());
    assertEquals(2, link.getColumns().size());
    assertEquals(2, site.getRecords().size());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(1, site.getRecords().size());
  }
}

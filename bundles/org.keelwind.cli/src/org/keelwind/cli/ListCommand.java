package org.keelwind.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.keelwind.api.Analysis;
import org.keelwind.api.Criterion;
import org.keelwind.api.Table;
import org.keelwind.cli.format.JsonFormat;
import org.keelwind.cli.format.TextFormat;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.CriteriaSet;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.model.file.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code keelwind list}. */
@Command(
    name = "list",
    description =
        "Lists the installed analyses, options, rules, criteria, importers and exporters.")
final class ListCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  private final PlugIns plugIns;
  private final Terminal terminal;
  private final Table.Builder options =
      table("options", "Options of 'run'", "analysis", "option", "help");
  private final Table.Builder rules = table("rules", "Rules", "id", "analysis", "clause", "title");
  private final Table.Builder criteria =
      table("criteria", "Criteria", "id", "value", "unit", "standing", "source");
  private final List<Criterion> listed = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
  private Format format = Format.TEXT;

  ListCommand(PlugIns plugIns, Terminal terminal) {
    this.plugIns = plugIns;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    int status = ExitStatus.DONE;
    for (Contribution<Analysis> analysis : plugIns.analyses()) {
      try {
        describe(analysis.id(), analysis.get());
      } catch (RuntimeException | LinkageError e) {
        terminal.tell("keelwind: " + e.getMessage());
        status = ExitStatus.FAULT;
      }
    }
    List<Table> tables =
        List.of(
            contributions("analyses", "Analyses", plugIns.analyses()),
            options.build(),
            rules.build(),
            criteria.build(),
            criteriaSets(),
            contributions("importers", "Importers", plugIns.importers()),
            contributions("exporters", "Exporters", plugIns.exporters()));
    terminal.deliver(
        format == Format.JSON ? JsonFormat.records(tables) : TextFormat.tables(tables), null);
    return status;
  }

  private void describe(String id, Analysis analysis) {
    analysis.options().forEach(o -> options.row(id, "--" + o.name() + " " + o.label(), o.help()));
    analysis.rules().forEach(rule -> rules.row(rule.id(), id, rule.clause(), rule.title()));
    for (Criterion criterion : analysis.criteria()) {
      if (!listed.contains(criterion)) {
        listed.add(criterion);
        criteria.row(
            criterion.id(),
            criterion.value(),
            criterion.unit(),
            criterion.standing().name().toLowerCase(Locale.ROOT),
            criterion.source());
      }
    }
  }

  private static Table criteriaSets() {
    Table.Builder table =
        table("criteriaSets", "Criteria sets", "id", "criterion", "value", "source", "plugIn");
    for (CriteriaSet set : CriteriaSet.installed()) {
      for (CriteriaSet.Entry entry : set.entries()) {
        table.row(set.id(), entry.criterion(), entry.value(), entry.source(), set.plugIn());
      }
    }
    return table.build();
  }

  private static Table contributions(
      String key, String title, List<? extends Contribution<?>> all) {
    Table.Builder table = table(key, title, "id", "name", "plugIn");
    all.forEach(one -> table.row(one.id(), one.name(), one.plugIn()));
    return table.build();
  }

  private static Table.Builder table(String key, String title, String... columns) {
    Table.Builder table = Table.builder(key, title);
    for (String column : columns) {
      table.column(column, "");
    }
    return table;
  }
}

package org.keelwind.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Importer;
import org.keelwind.api.Inputs;
import org.keelwind.api.Option;
import org.keelwind.api.Proposal;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.SourceFile;
import org.keelwind.api.Table;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.file.InputException;
import org.keelwind.testing.designs.Design;

/** One command, run in this process against small stand-in plug-ins. */
record Session(int status, String out, String err) {
  static final String HOSTILE = "=1+1 <script>\"&\u0007";

  private static final Rule DEPTH =
      new Rule("acme.depth", "6.3", "Shallow enough", "depth ≤ 300 m");
  private static final Option<double[]> SHIFT = Option.numbers("shift", "X,Y", "Moves it.");

  private static final class DepthAnalysis implements Analysis {
    @Override
    public List<Rule> rules() {
      return List.of(DEPTH);
    }

    @Override
    public List<Option<?>> options() {
      return List.of(SHIFT);
    }

    @Override
    public Result run(AnalysisContext context) {
      Site site = context.project().getSites().get(0);
      double depth = Inputs.number(site, Literals.SITE__WATER_DEPTH);
      if (depth == 666) {
        throw new IllegalStateException("boom");
      }
      return Result.builder()
          .value("depth", depth, "m")
          .value("unknown", Double.NaN, "")
          .value("shift", context.option(SHIFT).orElse(new double[2]), "m")
          .table(
              Table.builder("names", "Names")
                  .column("name", "")
                  .column("z", "m")
                  .row(HOSTILE, -depth)
                  .build())
          .check(DEPTH.on(site).compare(depth, 300, "m").judge(HOSTILE))
          .propose(
              new Proposal(
                  "Halve the depth",
                  List.of(new Proposal.Edit(site, Literals.SITE__WATER_DEPTH, depth / 2))))
          .build();
    }
  }

  /** Reads "depth N". */
  private static final class DepthImporter implements Importer {
    @Override
    public boolean accepts(SourceFile file) {
      return file.head().startsWith("depth ");
    }

    @Override
    public Project read(SourceFile file, ExchangeLog log) throws InputException {
      Design design = Design.bare();
      design.site().setWaterDepth(Double.valueOf(file.lines().get(0).substring("depth ".length())));
      log.assumed("a level seabed");
      return design.project();
    }
  }

  static Session of(Object... arguments) {
    var plugIns =
        new PlugIns(
            List.of(
                PlugIns.installed().analysis("model"),
                new Contribution<>("acme", "Depth", "acme", DepthAnalysis::new)),
            List.of(new Contribution<>("depth", "Depth file", "acme", DepthImporter::new)),
            List.of());
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        new Keelwind(plugIns, new Terminal(new PrintWriter(out), new PrintWriter(err)))
            .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Session(status, out.toString(), err.toString());
  }

  /** Writes a project whose site, on line 3, has these attributes. */
  static Path project(Path folder, String siteAttributes) throws IOException {
    return Files.writeString(
        folder.resolve("my project.fowt"),
        """
        <k:Project xmlns:k="urn:keelwind:model:1" id="p">
          <layout id="farm" site="#site"/>
          <sites id="site" %s/>
        </k:Project>
        """
            .formatted(siteAttributes));
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}

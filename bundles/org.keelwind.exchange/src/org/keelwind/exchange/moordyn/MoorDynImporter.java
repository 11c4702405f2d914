package org.keelwind.exchange.moordyn;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Importer;
import org.keelwind.api.SourceFile;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.parts.MooringDraft;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Project;
import org.keelwind.model.Segment;
import org.keelwind.model.file.InputException;

/** Reads MoorDyn files of version 1 and 2, and MAP++ files, which are laid out alike. */
public final class MoorDynImporter implements Importer {
  static final String COMMENTS = "#!";
  private static final List<Column> V1 =
      List.of(Column.ID, Column.TYPE, Column.LENGTH, Column.ELEMENTS, Column.FROM, Column.TO);
  private static final List<Column> V2 =
      List.of(Column.ID, Column.TYPE, Column.FROM, Column.TO, Column.LENGTH, Column.ELEMENTS);

  @Override
  public boolean accepts(SourceFile file) {
    return file.head()
        .lines()
        .filter(Sections::isRule)
        .anyMatch(
            line ->
                line.matches("(?i)[\\W]*MoorDyn( v[\\d.]+)? Input File\\W*")
                    || Part.titled(line.replaceAll("\\h+", " "))
                        .filter(part -> part == Part.LINE_TYPES)
                        .isPresent());
  }

  @Override
  public Project read(SourceFile file, ExchangeLog log) throws InputException {
    Draft draft = new Draft(file, "mooring");
    readInto(draft, file, log);
    return draft.project();
  }

  /** Gives a draft the mooring of a file. What its site already states is kept. */
  public static void readInto(Draft draft, SourceFile file, ExchangeLog log) throws InputException {
    Sections sections = new Sections(file);
    sections.require(Part.LINE_TYPES, Part.LINES);
    MooringDraft mooring = new MooringDraft(draft, log);
    Listing types = new Listing(sections, Part.LINE_TYPES, COMMENTS);
    if (types.isHeaded(Column.FRICTION)) {
      new MapFile(mooring, log).read(sections, types);
    } else {
      sections.requireClosed();
      new SolverOptions(draft.site(), log).read(sections.rows(Part.OPTIONS));
      new LineTypes(mooring, log).read(types);
      Remarks.read(sections.heading(), mooring);
      Bodies bodies = new Bodies(new Listing(sections, Part.BODIES, COMMENTS), log);
      Listing lines =
          new Listing(sections, Part.LINES, COMMENTS)
              .arrange(LineTypes.isVersionOne(types) ? V1 : V2, log);
      readNetwork(sections, new Points(mooring, bodies, log), lines);
      bodies.requireMoored(requireNonNull(draft.unit().getMooring()));
      readEvents(sections, log);
    }
    mooring.finish(sections.place(Part.LINES));
  }

  private static void readNetwork(Sections sections, Points points, Listing lines)
      throws InputException {
    points.read(new Listing(sections, Part.POINTS, COMMENTS));
    Set<String> ends = new HashSet<>();
    for (Row row : lines.rows()) {
      ends.add(Points.end(lines.get(row, Column.FROM)).text());
      ends.add(Points.end(lines.get(row, Column.TO)).text());
    }
    points.readRods(new Listing(sections, Part.RODS, COMMENTS), ends);
    Set<String> ids = new HashSet<>();
    for (Row row : lines.rows()) {
      Word id = lines.get(row, Column.ID);
      if (!ids.add(id.text())) {
        throw id.expected("a number that no other line has");
      }
      Segment segment =
          points
              .mooring()
              .addLine(
                  id,
                  lines.get(row, Column.TYPE),
                  Points.end(lines.get(row, Column.FROM)),
                  Points.end(lines.get(row, Column.TO)),
                  lines.get(row, Column.LENGTH));
      lines.copy(row, Column.ELEMENTS, segment, Literals.SEGMENT__ELEMENTS);
    }
  }

  private static void readEvents(Sections sections, ExchangeLog log) throws InputException {
    if (!new Listing(sections, Part.LOADS, COMMENTS).rows().isEmpty()) {
      throw sections.place(Part.LOADS).unsupported("external loads on points, rods or bodies");
    }
    if (!new Listing(sections, Part.FAILURE, COMMENTS).rows().isEmpty()) {
      log.dropped("line failures: the mooring is intact");
    }
    if (!new Listing(sections, Part.CONTROL, COMMENTS).rows().isEmpty()) {
      log.dropped("active control of line lengths");
    }
  }
}

package org.keelwind.exchange.moordyn;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.Fairlead;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** What MoorDyn's points and rods are attached to. All that moves must be one floater. */
final class Bodies {
  private static final Pattern BODY = Pattern.compile("b(?:ody)?(\\d+)(pin(?:ned)?)?");
  private static final Pattern TURBINE = Pattern.compile("t(?:urbine)?(\\d+)");
  private static final String COUPLED = "coupled";

  /** How a point is held. */
  enum Hold {
    GROUND,
    FLOATER,
    FREE
  }

  /** The pose takes a point's coordinates to the unit's axes. */
  record Carrier(Hold hold, Pose pose) {
    MooringPoint newPoint() {
      return switch (hold) {
        case GROUND -> Draft.MAKE.createAnchor();
        case FLOATER -> Draft.MAKE.createFairlead();
        case FREE -> Draft.MAKE.createConnector();
      };
    }
  }

  private final Map<String, Carrier> bodies = new HashMap<>();
  private final Set<String> floaters = new HashSet<>();
  private @Nullable Place freeBody;

  Bodies(Listing table, ExchangeLog log) throws InputException {
    table.arrange(
        List.of(
            Column.ID,
            Column.ATTACHMENT,
            Column.X,
            Column.Y,
            Column.Z,
            Column.ROLL,
            Column.PITCH,
            Column.YAW),
        log);
    for (Row row : table.rows()) {
      Word id = table.get(row, Column.ID);
      Word kind = table.get(row, Column.ATTACHMENT);
      Vec3 turn = table.vector(row, Column.ROLL, Column.PITCH, Column.YAW).times(Word.DEGREE);
      Pose pose =
          new Pose(
              table.vector(row, Column.X, Column.Y, Column.Z),
              Rotation.of(turn.x(), turn.y(), turn.z()));
      if (kind.lower().contains("pin")) {
        throw row.place().unsupported("pinned bodies");
      }
      Hold hold = plain(kind);
      if (hold == Hold.FREE) {
        freeBody = row.place();
      }
      if (hold != Hold.GROUND) {
        if (bodies.values().stream().anyMatch(body -> body.hold() == Hold.FLOATER)) {
          throw row.place().unsupported("several free or coupled bodies");
        }
        hold = Hold.FLOATER;
        log.assumed("body " + id.text() + " is the floater, as drawn where the file puts it");
        log.dropped("the mass, volume and drag of body " + id.text());
      }
      if (bodies.put(id.text(), new Carrier(hold, pose)) != null) {
        throw id.expected("a number that no other body has");
      }
    }
  }

  Carrier carrier(Word attachment) throws InputException {
    Matcher body = BODY.matcher(attachment.lower());
    if (body.matches()) {
      Carrier carrier = bodies.get(body.group(1));
      if (carrier == null) {
        throw attachment.expected("a body that the file defines");
      }
      return carrier;
    }
    Hold hold = plain(attachment);
    if (hold == Hold.FLOATER && freeBody != null) {
      throw freeBody.unsupported("a free body beside a coupled floater");
    }
    return new Carrier(hold, Pose.REST);
  }

  /** A free body is the floater only if lines hold it. */
  void requireMoored(Mooring mooring) throws InputException {
    if (freeBody != null
        && mooring.getLines().stream()
            .noneMatch(
                line ->
                    requireNonNull(line.getFrom()) instanceof Fairlead
                        || requireNonNull(line.getTo()) instanceof Fairlead)) {
      throw freeBody.unsupported("a free body that no line holds");
    }
  }

  private Hold plain(Word kind) throws InputException {
    if (kind.is("fixed", "fix", "anchor", "anch", "ground")) {
      return Hold.GROUND;
    }
    if (kind.is("free", "connect", "connection", "con", "point")) {
      return Hold.FREE;
    }
    Matcher turbine = TURBINE.matcher(kind.lower());
    if (turbine.matches()) {
      floaters.add(turbine.group(1));
    } else if (kind.is(COUPLED, "cpld", "vessel", "ves", "fairlead", "fair")) {
      floaters.add(COUPLED);
    } else {
      throw kind.expected("Fixed, Coupled, Vessel, Free or a body");
    }
    if (floaters.size() > 1) {
      throw kind.place().unsupported("lines shared between several floaters");
    }
    return Hold.FLOATER;
  }
}

package org.keelwind.core.simulation.air;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.keelwind.api.Figures;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.wind.Disc;
import org.keelwind.physics.wind.RecordedWind;
import org.keelwind.physics.wind.WindField;
import org.keelwind.physics.wind.WindGrid;
import org.keelwind.physics.wind.WindGrid.Axis;

/** Reads a TurbSim full field (.bts): a header, a description, and 16-bit values. */
final class TurbSimFile {
  /** The identifiers that the file begins with. */
  private static final int ONCE = 7;

  private static final int PERIODIC = 8;
  private static final int HEADER_BYTES = 70;
  private static final int MOST_MEGABYTES = 256;
  private static final int CHUNK_VALUES = 1 << 15;

  private TurbSimFile() {}

  /** By its name or its first bytes. */
  static boolean isOne(Path file) throws InputException {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".bts")) {
      return true;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] first = in.readNBytes(2);
      int id = first.length < 2 ? 0 : wrap(first).getShort();
      if (id == -99) {
        throw new InputException(file, 0, "is a Bladed field; have TurbSim write a .bts instead");
      }
      return id == ONCE || id == PERIODIC;
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }

  /** The field for a run of a duration in s, with its x along a heading. */
  static WindField read(Path file, double duration, Disc disc, double heading)
      throws InputException {
    try (InputStream in = Files.newInputStream(file)) {
      ByteBuffer header = wrap(in.readNBytes(HEADER_BYTES));
      WindGrid grid = grid(file, header);
      double[] slopes = new double[3];
      double[] offsets = new double[3];
      for (int c = 0; c < 3; c++) {
        slopes[c] = header.getFloat();
        offsets[c] = header.getFloat();
        if (slopes[c] == 0 || !Double.isFinite(slopes[c] + offsets[c])) {
          throw new InputException(file, 0, "has no usable scale for component " + (c + 1));
        }
      }
      int description = header.getInt();
      int count = count(file, grid, description);
      requireCover(file, grid, duration, disc);
      in.skipNBytes(description);
      var data = new RecordedWind.Packed(values(in, count), offsets, slopes);
      return new RecordedWind(grid, data, disc, heading);
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }

  private static WindGrid grid(Path file, ByteBuffer header) throws InputException {
    int id = header.limit() < HEADER_BYTES ? 0 : header.getShort();
    if (id != ONCE && id != PERIODIC) {
      throw new InputException(file, 0, "does not begin as a TurbSim full field does");
    }
    int rows = header.getInt();
    int columns = header.getInt();
    int tower = header.getInt();
    int steps = header.getInt();
    var up = new Axis(rows, header.getFloat());
    var across = new Axis(columns, header.getFloat());
    var time = new Axis(steps, decimal(header.getFloat()));
    double speed = header.getFloat();
    header.getFloat(); // the hub height that it was made for
    double foot = header.getFloat();
    for (Axis axis : new Axis[] {up, across, time}) {
      if (axis.count() < 2 || !(axis.step() > 0 && Double.isFinite(axis.step()))) {
        throw new InputException(
            file, 0, "needs two or more rows, columns and times, each a step above 0 apart");
      }
    }
    if (tower < 0 || !(speed > 0 && Double.isFinite(speed + foot))) {
      throw new InputException(
          file, 0, "has no usable mean wind speed, grid height or number of tower points");
    }
    return new WindGrid(across, up, time, tower, foot, speed, id == PERIODIC);
  }

  /** The number that was meant, so that 0.05 s does not drift over many steps. */
  private static double decimal(float value) {
    return Double.parseDouble(Float.toString(value));
  }

  private static int count(Path file, WindGrid grid, int description)
      throws InputException, IOException {
    double count = 3.0 * grid.points() * grid.time().count();
    if (2 * count > MOST_MEGABYTES << 20) {
      throw new InputException(
          file, 0, "holds more than " + MOST_MEGABYTES + " MB; use a shorter, periodic field");
    }
    long needed = (long) HEADER_BYTES + description + 2 * (long) count;
    if (description < 0 || Files.size(file) < needed) {
      throw new InputException(
          file, 0, "is cut short: it has " + Files.size(file) + " bytes of " + needed);
    }
    return (int) count;
  }

  private static void requireCover(Path file, WindGrid grid, double duration, Disc disc)
      throws InputException {
    if (duration > grid.lasts()) {
      throw new InputException(
          file,
          0,
          "is not periodic and lasts for %s, but the run takes %s"
              .formatted(Figures.show(grid.lasts(), "s"), Figures.show(duration, "s")));
    }
    double top = grid.foot() + grid.up().length();
    double radius = disc.diameter() / 2;
    if (grid.across().length() + grid.across().step() < disc.diameter()
        || top + grid.up().step() / 2 < disc.height() + radius
        || grid.foot() - grid.up().step() / 2 > disc.height() - radius) {
      throw new InputException(
          file,
          0,
          "is %s wide and reaches from %s to %s, which does not cover a rotor of %s at %s"
              .formatted(
                  Figures.show(grid.across().length(), "m"),
                  Figures.show(grid.foot(), "m"),
                  Figures.show(top, "m"),
                  Figures.show(disc.diameter(), "m"),
                  Figures.show(disc.height(), "m")));
    }
  }

  private static short[] values(InputStream in, int count) throws IOException {
    short[] values = new short[count];
    byte[] chunk = new byte[2 * CHUNK_VALUES];
    for (int from = 0; from < count; from += CHUNK_VALUES) {
      int size = Math.min(CHUNK_VALUES, count - from);
      if (in.readNBytes(chunk, 0, 2 * size) < 2 * size) {
        throw new IOException("it ended while it was read");
      }
      wrap(chunk).asShortBuffer().get(values, from, size);
    }
    return values;
  }

  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}

package org.keelwind.physics.structure;

/** Points on a bending beam, in the axes of its root. */
final class BeamPoints {
  final int count;
  final double[] places;
  final Triple[] positions;
  final Triple[] velocities;

  /** Along z, with the modes' speeds steady. */
  final double[] rising;

  /** By point and mode: the derivative of its position. */
  final Triple[][] partials;

  /** By point and mode: the slopes towards x and y. */
  final Triple[][] slopes;

  private final int modes;
  private final double[] offsets;
  private final double[][] shortenings;

  /** At places along z, and off the axis by offsets along x, in m. */
  BeamPoints(BeamModes basis, double[] places, double[] offsets) {
    this.places = places.clone();
    this.offsets = offsets.clone();
    count = places.length;
    modes = basis.count();
    positions = Triple.several(count);
    velocities = Triple.several(count);
    rising = new double[count];
    partials = new Triple[count][];
    slopes = new Triple[count][];
    shortenings = new double[count][modes * modes];
    for (int i = 0; i < count; i++) {
      partials[i] = Triple.several(modes);
      slopes[i] = Triple.several(modes);
      double place = Math.max(0, places[i]);
      for (int j = 0; j < modes; j++) {
        Bending shape = basis.shape(j);
        partials[i][j].set(shape.deflectionAt(0, place), shape.deflectionAt(1, place), 0);
        slopes[i][j].set(shape.slopeAt(0, place), shape.slopeAt(1, place), 0);
        for (int k = 0; k <= j; k++) {
          shortenings[i][j * modes + k] = shape.shortening(basis.shape(k), place);
          shortenings[i][k * modes + j] = shortenings[i][j * modes + k];
        }
      }
    }
  }

  /** For the modes' amplitudes and speeds, which start at an index. */
  void bend(double[] amplitudes, double[] speeds, int first) {
    for (int i = 0; i < count; i++) {
      bend(i, amplitudes, speeds, first);
    }
  }

  /** One point alone. */
  void bend(int point, double[] amplitudes, double[] speeds, int first) {
    double[] shortening = shortenings[point];
    Triple[] ofModes = partials[point];
    double x = offsets[point];
    double y = 0;
    double z = places[point];
    double speedX = 0;
    double speedY = 0;
    double speedZ = 0;
    double rise = 0;
    int entry = 0;
    for (int j = 0; j < ofModes.length; j++) {
      double sinking = 0;
      double sinkingRate = 0;
      for (int k = first; k < first + ofModes.length; k++) {
        double factor = shortening[entry++];
        sinking += factor * amplitudes[k];
        sinkingRate += factor * speeds[k];
      }
      Triple partial = ofModes[j];
      double amplitude = amplitudes[first + j];
      double speed = speeds[first + j];
      partial.z = -sinking;
      x += amplitude * partial.x;
      y += amplitude * partial.y;
      z -= amplitude * sinking * 0.5;
      speedX += speed * partial.x;
      speedY += speed * partial.y;
      speedZ -= speed * sinking;
      rise -= speed * sinkingRate;
    }
    positions[point].set(x, y, z);
    velocities[point].set(speedX, speedY, speedZ);
    rising[point] = rise;
  }

  /** The slopes at a point for these amplitudes, or their rates for these speeds. */
  Triple slope(int point, double[] amplitudes, int first, Triple into) {
    into.clear();
    for (int j = 0; j < modes; j++) {
      into.add(amplitudes[first + j], slopes[point][j]);
    }
    return into;
  }
}

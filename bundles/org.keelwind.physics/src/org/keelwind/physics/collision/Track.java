package org.keelwind.physics.collision;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/**
 * One ship's reports, in any order until sorted. Each takes 16 bytes, in blocks that never move.
 */
public final class Track {
  private static final int BLOCK = 256;
  private static final int WORDS = 4;
  private static final long EPOCH = 1_600_000_000;

  private int[][] blocks = {new int[2 * WORDS]};
  private int size;

  /** Whether a time, in seconds since 1970, can be stored: 1952 to 2088. */
  public static boolean holds(double seconds) {
    return Math.abs(seconds - EPOCH) < Integer.MAX_VALUE;
  }

  /** The speed over ground is in m/s, or NaN. */
  public void add(double seconds, double x, double y, double speed) {
    int block = size / BLOCK;
    int at = size++ % BLOCK * WORDS;
    if (block == blocks.length) {
      blocks = Arrays.copyOf(blocks, 2 * block);
    }
    if (blocks[block] == null) {
      blocks[block] = new int[BLOCK * WORDS];
    } else if (at == blocks[block].length) {
      blocks[block] = Arrays.copyOf(blocks[block], 2 * at);
    }
    int[] words = blocks[block];
    words[at] = (int) (Math.round(seconds) - EPOCH);
    words[at + 1] = Float.floatToRawIntBits((float) x);
    words[at + 2] = Float.floatToRawIntBits((float) y);
    words[at + 3] = Float.floatToRawIntBits((float) speed);
  }

  /** Where a ship was, with the speed that it reported. */
  record Report(double time, double x, double y, double speed) {
    double distanceTo(Report other) {
      return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }
  }

  /** A view of the reports in the order of time. */
  List<Report> sorted() {
    long[] keys = new long[size];
    Arrays.setAll(keys, i -> (long) blocks[i / BLOCK][i % BLOCK * WORDS] << Integer.SIZE | i);
    Arrays.sort(keys);
    return new AbstractList<>() {
      @Override
      public Report get(int rank) {
        int index = (int) keys[rank];
        int[] words = blocks[index / BLOCK];
        int at = index % BLOCK * WORDS;
        return new Report(
            words[at],
            Float.intBitsToFloat(words[at + 1]),
            Float.intBitsToFloat(words[at + 2]),
            Float.intBitsToFloat(words[at + 3]));
      }

      @Override
      public int size() {
        return keys.length;
      }
    };
  }
}

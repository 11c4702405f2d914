package org.keelwind.campaign.summary;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.keelwind.campaign.plan.IntactSummary;
import org.keelwind.campaign.plan.IntactSummary.Instants;
import org.keelwind.campaign.summary.RunSummary.Peaks;
import org.keelwind.campaign.summary.Statistics.Extreme;

/** The stored form of a summary. */
final class SummaryBytes {
  private SummaryBytes() {}

  static byte[] write(RunSummary summary) {
    var out = new Writer();
    out.whole(RunSummary.VERSION);
    out.number(summary.duration());
    out.map(summary.channels(), out::statistics);
    out.map(summary.cycles(), out::cycles);
    out.map(summary.peaks(), out::peaks);
    out.list(summary.intact().stream().toList(), out::intact);
    out.list(summary.notes(), out::text);
    out.list(summary.failure().stream().toList(), out::text);
    return out.bytes.toByteArray();
  }

  static RunSummary read(byte[] bytes) throws IOException {
    var in = new Reader(ByteBuffer.wrap(bytes));
    try {
      if (in.bytes().getInt() != RunSummary.VERSION) {
        throw new IOException("the summary is of another version");
      }
      var summary =
          new RunSummary(
              in.number(),
              in.map(in::statistics),
              in.map(in::cycles),
              in.map(() -> new Peaks(in.list(in::number), in.list(in::number))),
              in.list(in::intact).stream().findFirst(),
              in.list(in::text),
              in.list(in::text).stream().findFirst());
      if (in.bytes().hasRemaining()) {
        throw new IOException("the summary is damaged");
      }
      return summary;
    } catch (BufferUnderflowException e) {
      throw new IOException("the summary is damaged", e);
    }
  }

  private static final class Writer {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    void whole(int value) {
      bytes.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }

    void number(double value) {
      bytes.writeBytes(ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
    }

    void text(String text) {
      byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
      whole(encoded.length);
      bytes.writeBytes(encoded);
    }

    <T> void list(Collection<T> items, Consumer<T> item) {
      whole(items.size());
      items.forEach(item);
    }

    <T> void map(Map<String, T> items, Consumer<T> item) {
      whole(items.size());
      items.forEach(
          (name, value) -> {
            text(name);
            item.accept(value);
          });
    }

    void statistics(Statistics one) {
      text(one.unit());
      number(one.mean());
      number(one.deviation());
      for (Extreme extreme : List.of(one.low(), one.high())) {
        number(extreme.value());
        number(extreme.time());
        list(extreme.concurrent(), this::number);
      }
    }

    void cycles(Cycles cycles) {
      float[] packed = cycles.packed();
      whole(packed.length);
      ByteBuffer all = ByteBuffer.allocate(Float.BYTES * packed.length);
      all.asFloatBuffer().put(packed);
      bytes.writeBytes(all.array());
    }

    void peaks(Peaks peaks) {
      list(peaks.lows(), this::number);
      list(peaks.highs(), this::number);
    }

    void intact(IntactSummary intact) {
      number(intact.tension());
      instants(intact.atTension());
      number(intact.offset());
      instants(intact.atOffset());
    }

    private void instants(Instants at) {
      whole(at.line());
      number(at.peak());
      number(at.half());
      number(at.previous());
    }
  }

  private record Reader(ByteBuffer bytes) {
    double number() {
      return bytes.getDouble();
    }

    /** Of items that take at least so many bytes each. */
    private int length(int itemBytes) {
      int length = bytes.getInt();
      if (length < 0 || length > bytes.remaining() / itemBytes) {
        throw new BufferUnderflowException();
      }
      return length;
    }

    String text() {
      byte[] encoded = new byte[length(1)];
      bytes.get(encoded);
      return new String(encoded, StandardCharsets.UTF_8);
    }

    <T> List<T> list(Supplier<T> item) {
      List<T> items = new ArrayList<>();
      for (int left = length(1); left > 0; left--) {
        items.add(item.get());
      }
      return items;
    }

    <T> Map<String, T> map(Supplier<T> item) {
      Map<String, T> items = new LinkedHashMap<>();
      for (int left = length(1); left > 0; left--) {
        items.put(text(), item.get());
      }
      return items;
    }

    Statistics statistics() {
      return new Statistics(text(), number(), number(), extreme(), extreme());
    }

    private Extreme extreme() {
      return new Extreme(number(), number(), list(this::number));
    }

    Cycles cycles() {
      float[] packed = new float[length(Float.BYTES)];
      bytes.asFloatBuffer().get(packed);
      bytes.position(bytes.position() + Float.BYTES * packed.length);
      if (packed.length == 0 || !(3 * packed[0] < packed.length)) {
        throw new BufferUnderflowException();
      }
      return new Cycles(packed);
    }

    IntactSummary intact() {
      return new IntactSummary(number(), instants(), number(), instants());
    }

    private Instants instants() {
      return new Instants(bytes.getInt(), number(), number(), number());
    }
  }
}

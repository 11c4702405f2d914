package org.keelwind.campaign.deck;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.core.simulation.air.AirModels;
import org.keelwind.physics.wind.Disc;
import org.keelwind.physics.wind.TurbulentWind;
import org.keelwind.physics.wind.UniformWind;
import org.keelwind.physics.wind.WindField;

/** InflowWind, with the run's own wind as a uniform table or a TurbSim field. */
record WindFiles(Deck deck) {
  /** Between rows of a uniform wind, and at most between planes of a field, in s. */
  private static final double ROW = 0.05;

  private static final double PLANE = 0.25;

  /** The room that the grid gives the rotor to each side and upwards, in m, from its start. */
  private static final double DRIFT = 40;

  private static final double RISE = 15;
  private static final short PERIODIC = 8;

  /** Steps of a stored velocity in 1 m/s; 16 bits then reach to 163 m/s. */
  private static final float SCALE = 200;

  private static final int HEADER = 70;

  String add() {
    Disc disc = AirModels.disc(deck.context, deck.unit);
    WindField wind = AirModels.wind(deck.scenario, disc);
    String uniform = Text.quoted("unused");
    String field = uniform;
    double heading = 0;
    if (wind instanceof UniformWind table) {
      uniform = deck.add("wind.wnd", table(table));
    } else if (deck.scenario.wind() instanceof WindCase.Modelled mean) {
      field = deck.add("wind.bts", field(wind, mean, disc));
      heading = Math.IEEEremainder(-Math.toDegrees(mean.heading()), 360);
      deck.dropped("the eddies that are finer than its wind grid");
    } else {
      throw new NotAssessedException(
          "A TurbSim file is not copied: export a steady wind, and name the file in InflowWind.dat.");
    }
    Text text =
        Text.of("InflowWind")
            .keys(
                """
        #General; Echo=False; WindType=?; PropagationDir=?; VFlowAng=0; VelInterpCubic=False; NWindVel=1
        WindVxiList,WindVyiList=0; WindVziList=?; #Steady; HWindSpeed=0; RefHt=?; PLexp=0
        #Uniform; Filename_Uni=?; RefHt_Uni=?; RefLength=?; #TurbSim; FileName_BTS=?
        #Bladed; FilenameRoot="unused"; TowerFile=False
        #HAWC; FileName_u,FileName_v,FileName_w="unused"; nx,ny,nz=2; dx,dy,dz,RefHt_Hawc=1
        #Scaling; ScaleMethod=0; SFx,SFy,SFz,SigmaFx,SigmaFy,SigmaFz=1
        #Profile; URef=1; WindProfile,PLExp_Hawc=0; Z0=0.03; XOffset=0
        #Lidar; SensorType,NumPulseGate=0; PulseSpacing=30; NumBeam=0; FocalDistanceX=-200
        FocalDistanceY,FocalDistanceZ=0; RotorApexOffsetPos=0 0 0; URefLid=10; MeasurementInterval=0.25
        LidRadialVel=False; ConsiderHubMotion=1; #Output; SumPrint=False
        """,
                wind instanceof UniformWind ? 2 : 3,
                heading <= -180 ? 180.0 : heading,
                disc.height(),
                disc.height(),
                uniform,
                disc.height(),
                disc.diameter(),
                field);
    return deck.add(
        "InflowWind.dat", text.outputs(List.of("Wind1VelX", "Wind1VelY", "Wind1VelZ")).bytes());
  }

  /** Leaves out the rows within a steady stretch. */
  private byte[] table(UniformWind wind) {
    Text text = Text.plain().row("! Uniform wind, written by Keelwind");
    int last = (int) Math.ceil(deck.scenario.duration() / ROW) + 1;
    for (int i = 0; i <= last; i++) {
      double[] now = wind.columns(i * ROW);
      if (i == 0
          || i == last
          || !Arrays.equals(now, wind.columns((i - 1) * ROW))
          || !Arrays.equals(now, wind.columns((i + 1) * ROW))) {
        text.row((float) (i * ROW), now);
      }
    }
    return text.bytes();
  }

  /** One whole period, on the points at which the turbulence was generated, in the wind's axes. */
  private byte[] field(WindField wind, WindCase.Modelled mean, Disc disc) {
    double period = TurbulentWind.period(deck.scenario.duration());
    int planes = Integer.highestOneBit((int) Math.ceil(period / PLANE) - 1) * 2;
    double cell = disc.diameter() / TurbulentWind.CELLS_PER_DIAMETER;
    double offset = Math.hypot(deck.start("PtfmSurge"), deck.start("PtfmSway"));
    int half = (int) Math.ceil((disc.diameter() / 2 + offset + DRIFT) / cell);
    int below = (int) Math.ceil(disc.height() / cell);
    int columns = 2 * half + 1;
    int rows = below + 1 + (int) Math.ceil((disc.diameter() / 2 + RISE) / cell);
    double bottom = disc.height() - below * cell;
    double cos = Math.cos(mean.heading());
    double sin = Math.sin(mean.heading());
    double[] points = new double[3 * rows * columns];
    for (int i = 0; i < rows * columns; i++) {
      double left = (i % columns - half) * cell;
      int row = i / columns;
      points[3 * i] = -left * sin;
      points[3 * i + 1] = left * cos;
      points[3 * i + 2] = Math.max(1, bottom + row * cell);
    }
    byte[] title = "Written by Keelwind".getBytes(StandardCharsets.US_ASCII);
    ByteBuffer out =
        ByteBuffer.allocate(HEADER + title.length + 2 * planes * points.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    out.putShort(PERIODIC).putInt(rows).putInt(columns).putInt(0).putInt(planes);
    for (double value :
        new double[] {
          cell,
          cell,
          period / planes,
          mean.speed(),
          disc.height(),
          bottom,
          SCALE,
          0,
          SCALE,
          0,
          SCALE,
          0
        }) {
      out.putFloat((float) value);
    }
    out.putInt(title.length).put(title);
    double[] flow = new double[points.length];
    for (int plane = 0; plane < planes; plane++) {
      wind.sample(plane * period / planes, points, flow);
      for (int i = 0; i < flow.length; i += 3) {
        out.putShort(packed(flow[i] * cos + flow[i + 1] * sin))
            .putShort(packed(flow[i + 1] * cos - flow[i] * sin))
            .putShort(packed(flow[i + 2]));
      }
    }
    return out.array();
  }

  private static short packed(double speed) {
    if (!(Math.abs(speed * SCALE) < Short.MAX_VALUE)) {
      throw new NotAssessedException("The wind is too strong for the deck's TurbSim file.");
    }
    return (short) Math.round(speed * SCALE);
  }
}

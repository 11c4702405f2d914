package org.keelwind.campaign.deck;

import java.util.List;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Members;
import org.keelwind.core.scenario.SeaCase;
import org.keelwind.core.simulation.water.WaterModels;
import org.keelwind.model.Member;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.waves.Wave;

/** SeaState, with the run's own waves as their elevation at the origin. */
record SeaFiles(Deck deck) {
  private static final double STEP = 0.25;

  /** In s. After the run the record goes on this long, fades as long, and leads up to time 0. */
  private static final double MARGIN = 40;

  /** Of the grid of kinematics in plan, and its reach beyond the hull, in m. */
  private static final double CELL = 6;

  private static final double REACH = 10;

  String add(double column) throws InputException {
    List<Wave> waves = waves(deck);
    double length = 2 * Math.ceil((deck.scenario.duration() + 3 * MARGIN) / 2);
    if (!waves.isEmpty()) {
      deck.add("waves.Elev", elevation(waves, length));
    }
    double wide = 0;
    double deep = 0;
    for (Member member : deck.unit.hull().floater().getMembers()) {
      MemberShape shape = Members.shape(member);
      double thick =
          shape.stations().stream()
                  .mapToDouble(one -> Math.max(one.width(), one.height()))
                  .max()
                  .orElse(0)
              / 2;
      wide = Math.max(wide, Math.max(shape.a().horizontalLength(), shape.b().horizontalLength()));
      deep = Math.max(deep, thick - Math.min(shape.a().z(), shape.b().z()));
    }
    PotentialFlow flow = deck.unit.hull().floater().getCoefficients();
    boolean stretched = flow == null || !Boolean.FALSE.equals(flow.getDragToWaveSurface());
    int nodes = (int) Math.ceil((wide + REACH) / CELL) + 1;
    Text text =
        Text.of("SeaState")
            .keys(
                """
        Echo=False; #Environment; WtrDens,WtrDpth,MSL2SWL="default"
        #Grid; X_HalfWidth,Y_HalfWidth=?; Z_Depth=?; NX,NY=?; NZ=12
        #Waves; WaveMod=?; WaveStMod=?; WaveTMax=?; WaveDT=?; WaveHs=1; WaveTp=10; WavePkShp="DEFAULT"
        WvLowCOff=0.1; WvHiCOff=?; WaveDir=?; WaveDirMod=0; WaveDirSpread,WaveNDir=1; WaveDirRange=90
        WaveSeed(1)=1; WaveSeed(2)=RANLUX; WaveNDAmp=False; WvKinFile="waves"
        #Second order; WvDiffQTF,WvSumQTF=False; WvLowCOffD=0; WvHiCOffD=3; WvLowCOffS=0.1; WvHiCOffS=3.5
        #Constrained wave; ConstWaveMod=0; CrestHmax=1; CrestTime,CrestXi,CrestYi=0
        """,
                (nodes - 1) * CELL,
                Math.min(deck.depth(), deep + REACH),
                nodes,
                waves.isEmpty() ? 0 : 5,
                stretched ? 1 : 0,
                length,
                STEP,
                waves.isEmpty() ? 3.0 : 1.05 * waves.get(waves.size() - 1).frequency(),
                heading(waves));
    SeaCase.Current current = deck.scenario.sea().current();
    text.keys(
        """
        #Current; CurrMod=?; CurrSSV0=?; CurrSSDir=?; CurrNSRef=20; CurrNSV0=?; CurrNSDir=?; CurrDIV,CurrDIDir=0
        #Diffraction; MCFD=?; #Output; SeaStSum=False; OutSwtch=2; OutFmt="ES15.7E2"; OutSFmt="A15"
        NWaveElev=1; WaveElevxi,WaveElevyi,NWaveKin,WaveKinxi,WaveKinyi,WaveKinzi=0; #Channels; "Wave1Elev"; END
        """,
        current.subSurface() == 0 && current.windDriven() == 0 ? 0 : 1,
        current.subSurface(),
        degrees(current.heading()),
        current.windDriven(),
        degrees(current.windHeading()),
        column);
    return deck.add("SeaState.dat", text.bytes());
  }

  static List<Wave> waves(Deck deck) throws InputException {
    List<Wave> waves = WaterModels.sea(deck.unit, deck.scenario).waves();
    if (waves.stream().mapToDouble(Wave::heading).distinct().count() > 1) {
      throw new NotAssessedException(
          "An OpenFAST deck cannot hold these very waves, which come from several directions.");
    }
    return waves;
  }

  /** In degrees. */
  static double heading(List<Wave> waves) {
    return waves.isEmpty() ? 0 : degrees(waves.get(0).heading());
  }

  private static double degrees(double angle) {
    double degrees = Math.IEEEremainder(Math.toDegrees(angle), 360);
    return degrees < -179.999 ? 180 : degrees;
  }

  /** SeaState repeats its record, so the end is led smoothly into what came before time 0. */
  private static byte[] elevation(List<Wave> waves, double length) {
    Text text = Text.plain().row("Time (s) and elevation (m), written by Keelwind");
    for (int i = 0; i * STEP <= length; i++) {
      double time = i * STEP;
      double turn = Math.PI / 2 * Math.max(0, Math.min(1, (time - length) / MARGIN + 2));
      double before = turn > 0 ? Math.sin(turn) * at(waves, time - length) : 0;
      text.row(time, (float) (Math.cos(turn) * at(waves, time) + before));
    }
    return text.bytes();
  }

  private static double at(List<Wave> waves, double time) {
    double sum = 0;
    for (Wave wave : waves) {
      sum += wave.amplitude() * Math.cos(wave.frequency() * time + wave.phase());
    }
    return sum;
  }
}

package org.alphorn.plugins.pythia;

import org.alphorn.api.leshouches.PythiaSettings;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.RunInfo;

/** The command file of Pythia 8. The PDF and all else that belongs to its tune is left alone. */
final class Pythia8Commands {
  private Pythia8Commands() {}

  static String of(RunInfo run, String eventFile) {
    Parameters model = run.setup().model();
    return """
        ! Pythia 8 settings for Alphorn's events. Run Pythia in this folder, as events-pythia.cc shows.
        Beams:frameType = 4
        Beams:LHEF = %s
        %s
        6:m0 = %s
        23:m0 = %s
        24:m0 = %s
        25:m0 = %s

        ! Pairs of taus decay by their helicities in the file (0), or by their parent's spin (1).
        TauDecays:externalMode = %s
        """
        .formatted(
            eventFile,
            PythiaSettings.of(run),
            model.mass(Particle.TOP),
            model.mass(Particle.Z),
            model.mass(Particle.W_PLUS),
            model.mass(Particle.HIGGS),
            TauModes.of(run.setup()));
  }
}

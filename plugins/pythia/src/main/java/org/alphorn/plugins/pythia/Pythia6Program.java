package org.alphorn.plugins.pythia;

import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.RunInfo;

/** A main program for PYTHIA 6.4, whose own UPINIT and UPEVNT read the file. */
final class Pythia6Program {
  private Pythia6Program() {}

  static String of(RunInfo run, String eventFile) {
    Parameters model = run.setup().model();
    return """
        C     Showers Alphorn's events with PYTHIA 6.4. In this folder:
        C       gfortran -std=legacy events-pythia.f pythia6428.f && ./a.out
              PROGRAM SHOWER
              IMPLICIT DOUBLE PRECISION (A-H, O-Z)
              COMMON/PYPARS/MSTP(200),PARP(200),MSTI(200),PARI(200)
              EXTERNAL PYDATA
              OPEN (61, FILE='%s', STATUS='OLD')
              MSTP(161) = 61
              MSTP(162) = 61
              CALL PYGIVE('PMAS(6,1)=%s')
              CALL PYGIVE('PMAS(23,1)=%s')
              CALL PYGIVE('PMAS(24,1)=%s')
              CALL PYGIVE('PMAS(25,1)=%s')
              CALL PYINIT('USER', ' ', ' ', 0D0)
              DO NUMBER = 1, %s
                CALL PYEVNT
                IF (MSTI(51) .EQ. 1) EXIT
        C       Your analysis of /PYJETS/ goes here.
              END DO
              CALL PYSTAT(1)
              END
        """
        .formatted(
            eventFile,
            model.mass(Particle.TOP),
            model.mass(Particle.Z),
            model.mass(Particle.W_PLUS),
            model.mass(Particle.HIGGS),
            Math.min(Integer.MAX_VALUE, run.events()));
  }
}

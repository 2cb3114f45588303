package org.alphorn.plugins.herwig;

import java.math.BigDecimal;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.RunInfo;

/** A main program for HERWIG 6.5, with the routines that read the file, which HERWIG lacks. */
final class Herwig6Program {
  private Herwig6Program() {}

  static String of(RunInfo run, String eventFile) {
    Parameters model = run.setup().model();
    return """
        C     Showers Alphorn's events with HERWIG 6.5. In this folder, with
        C     HERWIG's include files and without its own UPINIT and UPEVNT:
        C       gfortran -std=legacy -fno-automatic events-herwig.f herwig6521.f
              PROGRAM SHOWER
              INCLUDE 'HERWIG65.INC'
              INTEGER NUMBER
              LOGICAL ENDED
              COMMON/SOURCE/ENDED
              EXTERNAL HWUDAT
              OPEN (61, FILE='%s', STATUS='OLD')
              ENDED = .FALSE.
              IPROC = -1
              MAXEV = %s
              CALL HWIGIN
              MAXER = MAX(10, MAXEV / 100)
              MAXPR = 1
              RMASS(6) = %sD0
              RMASS(12) = RMASS(6)
              RMASS(198) = %sD0
              RMASS(199) = RMASS(198)
              RMASS(200) = %sD0
              RMASS(201) = %sD0
              CALL HWUINC
              CALL HWEINI
              DO NUMBER = 1, MAXEV
                CALL HWUINE
                CALL HWEPRO
                IF (ENDED) EXIT
                CALL HWBGEN
                CALL HWDHOB
                CALL HWCFOR
                CALL HWCDEC
                CALL HWDHAD
                CALL HWDHVY
                CALL HWMEVT
                CALL HWUFNE
        C       If IERROR is 0, your analysis of /HEPEVT/ goes here.
              END DO
              CALL HWEFIN
              END

        C     HERWIG calls this when it has to give up.
              SUBROUTINE HWAEND
              END

              SUBROUTINE UPINIT
              IMPLICIT DOUBLE PRECISION (A-H, O-Z)
              COMMON/HEPRUP/IDBMUP(2),EBMUP(2),IPDF(4),IDWTUP,NPRUP,
             &  XSECUP(100),XERRUP(100),XMAXUP(100),LPRUP(100)
              CALL FIND('<init>')
              READ (61, *) IDBMUP, EBMUP, IPDF, IDWTUP, NPRUP
              READ (61, *) XSECUP(1), XERRUP(1), XMAXUP(1), LPRUP(1)
        C     With 3, HERWIG would report 1 nb in place of the mean weight.
              IDWTUP = 4
              END

              SUBROUTINE UPEVNT
              IMPLICIT DOUBLE PRECISION (A-H, O-Z)
              COMMON/HEPEUP/NUP,IDPRUP,XWGTUP,SCALUP,AQEDUP,AQCDUP,IDUP(500),
             &  ISTUP(500),MOTHUP(2,500),ICOLUP(2,500),PUP(5,500),VTIMUP(500),
             &  SPINUP(500)
              LOGICAL ENDED
              COMMON/SOURCE/ENDED
              CALL FIND('<event>')
              IF (ENDED) RETURN
              READ (61, *) NUP, IDPRUP, XWGTUP, SCALUP, AQEDUP, AQCDUP
              DO I = 1, NUP
                READ (61, *) IDUP(I), ISTUP(I), MOTHUP(:,I), ICOLUP(:,I),
             &    PUP(:,I), VTIMUP(I), SPINUP(I)
              END DO
              END

              SUBROUTINE FIND(TAG)
              CHARACTER TAG*(*), LINE*20
              LOGICAL ENDED
              COMMON/SOURCE/ENDED
              LINE = ' '
              DO WHILE (LINE .NE. TAG .AND. .NOT. ENDED)
                READ (61, '(A)', IOSTAT=IO) LINE
                ENDED = IO .NE. 0
              END DO
              END
        """
        .formatted(
            eventFile,
            Math.min(Integer.MAX_VALUE, run.events()),
            plain(model.mass(Particle.TOP)),
            plain(model.mass(Particle.W_PLUS)),
            plain(model.mass(Particle.Z)),
            plain(model.mass(Particle.HIGGS)));
  }

  private static String plain(double mass) {
    return BigDecimal.valueOf(mass).toPlainString();
  }
}

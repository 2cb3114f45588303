package org.alphorn.api.leshouches;

import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.output.EventFile;
import org.alphorn.api.output.RunSetup;

/** The limits that PYTHIA 6.4 and HERWIG 6.5 have in common. */
public final class FortranShowers {
  private FortranShowers() {}

  /**
   * Refuses weighted events, gzip and jet matching, if the card chooses one of these programs.
   *
   * @param version the key whose value 6 chooses the Fortran program
   */
  public static void check(RunSetup run, RunCard card, Setting<Integer> version) {
    if (card.get(version) != 6) {
      return;
    }
    if (run.weighted()) {
      throw new BadInputException(
          version.key(),
          version.key()
              + " is 6, whose steering takes events of equal weight. Remove bias and keepOverweights, or take the newer version.");
    } else if (card.get(EventFile.COMPRESS)) {
      throw new BadInputException(
          version.key(),
          version.key()
              + " is 6, which cannot read gzip. Remove compress, or take the newer version.");
    } else if (run.matching().isPresent()) {
      throw new BadInputException(
          version.key(),
          version.key()
              + " is 6, which has no jet matching of its own. Take the newer version, or the alpgen output and ALPGEN's interface.");
    }
  }
}

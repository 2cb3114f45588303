package org.alphorn.kernel.run;

import java.util.List;
import org.alphorn.kernel.setup.RunIdentity;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.store.Format;
import org.alphorn.kernel.unweighting.Tally;

/**
 * What follows the events in a file of them.
 *
 * @param grids the checksum of the warm-up file that they were drawn with
 * @param unitTrials turns their weights into pb
 * @param tallies one for each channel
 */
record WeightedFile(
    RunIdentity physics,
    int grids,
    long seed,
    int unitTrials,
    long warmUpTrials,
    List<Undecayed> channels,
    List<Tally> tallies) {
  static final Format FORMAT = new Format("weighted events", 2);

  static WeightedFile read(Decoder in) {
    return new WeightedFile(
        RunIdentity.read(in),
        in.integer(),
        in.count(),
        in.integer(),
        in.count(),
        in.list(() -> new Undecayed(in.text(), in.text(), in.number())),
        in.list(() -> Tally.read(in)));
  }

  void write(Encoder out) {
    physics.write(out);
    out.integer(grids);
    out.count(seed);
    out.integer(unitTrials);
    out.count(warmUpTrials);
    out.list(
        channels,
        channel -> {
          out.text(channel.subprocessClass());
          out.text(channel.key());
          out.number(channel.rate());
        });
    out.list(tallies, tally -> tally.write(out));
  }
}

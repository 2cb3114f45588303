package org.alphorn.kernel.run;

import java.util.List;
import org.alphorn.kernel.setup.Part;
import org.alphorn.kernel.setup.RunIdentity;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;

/**
 * What a farm's part says of itself.
 *
 * @param card all that its events depend on, the same for all parts
 * @param assignments its card as {@code key=value}, so that merging needs no other
 * @param cardFolder where that lay, for its relative paths
 */
public record PartLabel(Part part, RunIdentity card, List<String> assignments, String cardFolder) {
  static PartLabel read(Decoder in) {
    return new PartLabel(
        new Part(in.integer(), in.integer()), RunIdentity.read(in), in.list(in::text), in.text());
  }

  void write(Encoder out) {
    out.integer(part.number());
    out.integer(part.count());
    card.write(out);
    out.list(assignments, out::text);
    out.text(cardFolder);
  }
}

package org.alphorn.kernel.pdf;

import java.util.List;
import java.util.Optional;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;

/**
 * A pair of card keys that put ALPGEN's formula, with another Λ or order, in the place of a
 * coupling.
 */
public record CouplingKeys(Setting<Double> lambda5, Setting<Integer> loops) {
  public static CouplingKeys of(String group, String coupling) {
    return new CouplingKeys(
        Setting.of(
            group + ".lambda5",
            "Five-flavour Lambda of " + coupling + " in GeV, in place of the PDF's",
            ValueType.number()
                .inGeV()
                .where("a number above 0, up to 0.5", value -> value > 0 && value <= 0.5)),
        Setting.of(
            group + ".alphaSLoops",
            "Loop order of " + coupling + ", in place of the PDF's",
            ValueType.integer(1, 2)));
  }

  public List<Setting<?>> settings() {
    return List.of(lambda5, loops);
  }

  /** The coupling with the card's changes. */
  public StrongCoupling apply(RunCard card, StrongCoupling coupling) {
    Optional<Double> lambda = card.given(lambda5);
    Optional<Integer> order = card.given(loops);
    if (coupling instanceof LambdaCoupling own) {
      return new LambdaCoupling(lambda.orElse(own.lambda5()), order.orElse(own.loops()));
    } else if (lambda.isPresent() != order.isPresent()) {
      throw new BadInputException(
          (lambda.isPresent() ? lambda5 : loops).key(),
          "This run's alpha_s does not come from a Lambda. To replace it, give both %s and %s."
              .formatted(lambda5.key(), loops.key()));
    }
    return lambda.isPresent() ? new LambdaCoupling(lambda.get(), order.orElseThrow()) : coupling;
  }
}

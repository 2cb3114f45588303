package org.alphorn.api.process;

import org.alphorn.api.Plugin;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.model.Parameters;

/**
 * A process, selected by the card's {@code process}. It only declares the physics: the kernel
 * derives the subprocesses, their amplitudes and their phase space.
 */
public interface HardProcess extends Plugin {
  /**
   * Returns the process that the card asks for.
   *
   * @throws org.alphorn.api.card.BadInputException if the process's settings contradict each other
   */
  ProcessDefinition define(RunCard card, Parameters model);
}

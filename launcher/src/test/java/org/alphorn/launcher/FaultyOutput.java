package org.alphorn.launcher;

import org.alphorn.api.card.RunCard;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.ShowerInterface;

/** An output plugin that fails at its first event. */
public final class FaultyOutput implements ShowerInterface, EventWriter {
  @Override
  public String name() {
    return "faulty";
  }

  @Override
  public String description() {
    return "Throws";
  }

  @Override
  public EventWriter open(RunInfo run, RunCard card, OutputFolder folder) {
    return this;
  }

  @Override
  public void write(Event event) {
    throw new IllegalStateException("out of ink");
  }

  @Override
  public void close() {}
}

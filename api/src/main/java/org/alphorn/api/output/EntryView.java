package org.alphorn.api.output;

import java.util.List;
import org.alphorn.api.event.EventView;
import org.alphorn.api.event.Role;

/** Some entries of a finished event, as cuts would see them. */
record EntryView(List<Event.Entry> entries) implements EventView {
  @Override
  public int particles() {
    return entries.size();
  }

  @Override
  public Role role(int particle) {
    return entries.get(particle).role();
  }

  @Override
  public int pdg(int particle) {
    return role(particle).pdgOf(entries.get(particle).particle());
  }

  @Override
  public double energy(int particle) {
    return entries.get(particle).energy();
  }

  @Override
  public double px(int particle) {
    return entries.get(particle).px();
  }

  @Override
  public double py(int particle) {
    return entries.get(particle).py();
  }

  @Override
  public double pz(int particle) {
    return entries.get(particle).pz();
  }

  @Override
  public double pt(int particle) {
    return Math.sqrt(px(particle) * px(particle) + py(particle) * py(particle));
  }

  @Override
  public double eta(int particle) {
    double slope = pz(particle) / pt(particle);
    return Math.copySign(StrictMath.log(Math.abs(slope) + Math.sqrt(1 + slope * slope)), slope);
  }

  @Override
  public double phi(int particle) {
    return StrictMath.atan2(py(particle), px(particle));
  }
}

package org.alphorn.api;

import java.util.List;
import org.alphorn.api.card.Setting;

/**
 * The base of every plugin contract. Implementations are found by {@link java.util.ServiceLoader}
 * under the name of their contract, need a public constructor without arguments, and must be safe
 * to call from several threads. A plugin's version is the {@code Implementation-Version} of its
 * jar.
 *
 * <p>Energies are in GeV and cross sections in pb throughout.
 */
public interface Plugin {
  /** The name by which a card selects this plugin, in any letter case. */
  String name();

  /** Returns one line that describes this plugin in listings. */
  String description();

  /** The card keys that this plugin reads. */
  default List<Setting<?>> settings() {
    return List.of();
  }
}

package org.alphorn.launcher.plugins;

import java.util.List;
import org.alphorn.api.Plugin;
import org.alphorn.api.analysis.Analysis;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.executor.Executor;
import org.alphorn.api.importer.CardImporter;
import org.alphorn.api.output.ShowerInterface;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.UserCuts;

/** A contract of the API, and the word by which users know it. */
public record PluginType<P extends Plugin>(String label, Class<P> contract) {
  public static final PluginType<HardProcess> PROCESS =
      new PluginType<>("process", HardProcess.class);
  public static final PluginType<PhaseSpaceMapper> MAPPER =
      new PluginType<>("mapper", PhaseSpaceMapper.class);
  public static final PluginType<Decayer> DECAYER = new PluginType<>("decayer", Decayer.class);
  public static final PluginType<ShowerInterface> OUTPUT =
      new PluginType<>("output", ShowerInterface.class);

  public static final PluginType<CardImporter> IMPORTER =
      new PluginType<>("importer", CardImporter.class);
  public static final PluginType<Executor> EXECUTOR = new PluginType<>("executor", Executor.class);

  public static final PluginType<UserCuts> CUTS = new PluginType<>("cut", UserCuts.class);
  public static final PluginType<Analysis> ANALYSIS = new PluginType<>("analysis", Analysis.class);

  static final List<PluginType<?>> ALL =
      List.of(PROCESS, MAPPER, DECAYER, CUTS, ANALYSIS, OUTPUT, IMPORTER, EXECUTOR);
}

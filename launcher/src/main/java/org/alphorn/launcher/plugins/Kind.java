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

/** A contract of the SPI, and the word by which users know it. */
public record Kind<P extends Plugin>(String label, Class<P> contract) {
  public static final Kind<HardProcess> PROCESS = new Kind<>("process", HardProcess.class);
  public static final Kind<PhaseSpaceMapper> MAPPER = new Kind<>("mapper", PhaseSpaceMapper.class);
  public static final Kind<Decayer> DECAYER = new Kind<>("decayer", Decayer.class);
  public static final Kind<ShowerInterface> OUTPUT = new Kind<>("output", ShowerInterface.class);

  public static final Kind<CardImporter> IMPORTER = new Kind<>("importer", CardImporter.class);
  public static final Kind<Executor> EXECUTOR = new Kind<>("executor", Executor.class);

  public static final Kind<UserCuts> CUTS = new Kind<>("cut", UserCuts.class);
  public static final Kind<Analysis> ANALYSIS = new Kind<>("analysis", Analysis.class);

  static final List<Kind<?>> ALL =
      List.of(PROCESS, MAPPER, DECAYER, CUTS, ANALYSIS, OUTPUT, IMPORTER, EXECUTOR);
}

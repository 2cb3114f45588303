package org.alphorn.plugins.herwig;

import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Matching;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.RunSetup;

/** The input file of Herwig 7. It keeps Herwig's own PDFs, to which the shower is tuned. */
final class Herwig7Input {
  private Herwig7Input() {}

  static String of(RunInfo run, String eventFile, long events, boolean decayedTops) {
    Parameters model = run.setup().model();
    return """
        # Herwig 7 settings for Alphorn's events. In this folder:
        #   Herwig read %1$s.in && Herwig run %1$s.run
        cd /Herwig/EventHandlers
        %2$s
        create ThePEG::Cuts Open
        set Reader:Cuts Open
        set Reader:FileName %3$s
        set Reader:AllowedToReOpen No
        set Reader:WeightWarnings false
        set Reader:MomentumTreatment RescaleEnergy
        set Reader:InitPDFs 0
        set Reader:PDFA /Herwig/Partons/HardLOPDF
        set Reader:PDFB /Herwig/Partons/HardLOPDF
        set Events:WeightOption VarNegWeight
        set Events:PartonExtractor /Herwig/Partons/PPExtractor
        set Events:HadronizationHandler /Herwig/Hadronization/ClusterHadHandler
        set Events:DecayHandler /Herwig/Decays/DecayHandler

        cd /Herwig/Particles
        set t:NominalMass %4$s*GeV
        set h0:NominalMass %5$s*GeV

        cd /Herwig/Generators
        set EventGenerator:EventHandler /Herwig/EventHandlers/Events
        # The file has %7$s events. Herwig counts those that it keeps, and fails if they run out.
        set EventGenerator:NumberOfEvents %6$s
        saverun %1$s EventGenerator
        """
        .formatted(
            HerwigExporter.STEM,
            run.setup()
                .matching()
                .map(each -> matched(each, run.setup()) + shower("Mlm", decayedTops))
                .orElseGet(() -> plain() + shower("/Herwig/Shower/ShowerHandler", decayedTops)),
            eventFile,
            model.mass(Particle.TOP),
            model.mass(Particle.HIGGS),
            events,
            run.events());
  }

  private static String plain() {
    return """
        library LesHouches.so
        create ThePEG::LesHouchesEventHandler Events
        create ThePEG::LesHouchesFileReader Reader
        insert Events:LesHouchesReaders 0 Reader
        """;
  }

  private static String matched(Matching matching, RunSetup run) {
    // The veto on the jets of heavy quarks would take those of a top's decay for radiation.
    boolean undecayedTops = run.particles().stream().anyMatch(each -> each.is(Particle.TOP));
    return """
        library HwFxFx.so
        library HwFxFxHandler.so
        create Herwig::FxFxEventHandler Events
        create Herwig::FxFxFileReader Reader
        insert Events:FxFxReaders 0 Reader

        create Herwig::FxFxHandler Mlm
        set Mlm:SplittingGenerator /Herwig/Shower/SplittingGenerator
        set Mlm:KinematicsReconstructor /Herwig/Shower/KinematicsReconstructor
        set Mlm:PartnerFinder /Herwig/Shower/PartnerFinder
        set Mlm:ShowerAlpha /Herwig/Shower/AlphaQCDISR
        set Mlm:MPIHandler /Herwig/UnderlyingEvent/MPIHandler
        set Mlm:RemDecayer /Herwig/Partons/RemnantDecayer
        # A new handler lacks the tune. These are the values of Herwig 7.3's own.
        set Mlm:PDFA /Herwig/Partons/ShowerLOPDF
        set Mlm:PDFB /Herwig/Partons/ShowerLOPDF
        set Mlm:PDFARemnant /Herwig/Partons/RemnantPDF
        set Mlm:PDFBRemnant /Herwig/Partons/RemnantPDF
        set Mlm:Interactions QEDQCD
        set Mlm:SpinCorrelations Yes
        set Mlm:SoftCorrelations Singular
        set Mlm:IntrinsicPtGaussian 2.2*GeV
        # The <scales> tag of each event says which particles must match a jet.
        set Mlm:MergeMode TreeMG5
        set Mlm:JetAlgorithm AntiKt
        set Mlm:HeavyQVeto %6$s
        set Mlm:highestMultiplicity %5$s
        set Mlm:VetoIsTurnedOff VetoingIsOn
        set Mlm:njetsmax %1$s
        set Mlm:ETClus %2$s*GeV
        set Mlm:RClus %3$s
        set Mlm:drjmin %3$s
        set Mlm:EtaClusMax %4$s
        """
        .formatted(
            matching.maxJets(),
            matching.jetPt(),
            matching.coneRadius(),
            matching.maxEta(),
            matching.jets() == matching.maxJets() ? 1 : 0,
            undecayedTops ? "No" : "Yes");
  }

  private static String shower(String handler, boolean decayedTops) {
    String hardEmission =
        decayedTops
            ? """
        # The default correction to a top's decay breaks the balance of momentum if the file has the W.
        set %1$s:HardEmission POWHEG
        """
            : "";
    return ("""
        set Events:CascadeHandler %1$s
        set %1$s:MaxPtIsMuF Yes
        set %1$s:RestrictPhasespace Yes
        """
            + hardEmission)
        .formatted(handler);
  }
}

# Z + 1 jet at the LHC: the card of docs/tutorial.md.
process: zjet
jets: 1
decays: {z: muon}
lightFlavours: 5
cuts:
  jet: {minPt: 30, maxEta: 4.5}
  lepton: {minPt: 20, maxEta: 2.5, minMass: 66, maxMass: 116}
histograms:
  z-pt: {value: pt(muon), range: [0, 150], bins: 15, title: "pT of the muon pair [GeV]"}
events: 1000

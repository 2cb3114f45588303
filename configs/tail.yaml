# Z + 1 jet, biased towards high pT. docs/recipes.md explains it.
process: zjet
jets: 1
lightFlavours: 5
cuts:
  lepton: {minMass: 66, maxMass: 116}
bias: pt(jet[1])^3
histograms:
  jet-pt: {value: "pt(jet[1])", range: [20, 50, 100, 200, 500, 1000, 2000], title: "jet pT [GeV]"}
events: 10000

# t t~ + 1 jet at the LHC, with two charged leptons. docs/processes.md has its keys.
process: 2Q
heavyQuark: top
jets: 1
decays: {top: dileptonic}
cuts:
  lepton: {minPt: 20, maxEta: 2.5}
events: 10000

# Z + 2 jets at the LHC. docs/processes.md has its keys.
process: zjet
jets: 2
decays: {z: muon}
cuts:
  lepton: {minMass: 66, maxMass: 116}
events: 10000

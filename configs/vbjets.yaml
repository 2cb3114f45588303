# W W + 1 jet at the LHC, one W to a muon. docs/processes.md has its keys.
process: vbjets
bosons: [W, W]
jets: 1
decays: {w: [muon, hadronic]}
events: 10000

# W + b b~ + 1 jet at the LHC. docs/processes.md has its keys.
process: wqq
heavyQuark: bottom
jets: 1
cuts:
  bottom: {minPt: 20, maxEta: 2.5, minDeltaR: 0.7}
events: 10000

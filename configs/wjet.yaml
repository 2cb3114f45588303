# W + 2 jets at the LHC. docs/card.md has every key.
process: wjet
jets: 2
wCharge: both
decays: {w: electron}
beams: {type: pp, sqrtS: 13600}
pdf: cteq5l
lightFlavours: 4
scale: {choice: w-mass-and-w-pt, factor: 1}
cuts:
  jet: {minPt: 20, maxEta: 2.5, minDeltaR: 0.7}
events: 10000
seed: 1
outputs: [pythia]

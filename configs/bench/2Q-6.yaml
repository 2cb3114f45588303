# A case of alphorn bench; docs/performance.md has the method.
process: 2Q
jets: 6
heavyQuark: top
decays: {top: none}
maxLightQuarkPairs: 1
beams: {type: pp, sqrtS: 14000}
pdf: cteq5l
scale: {choice: fixed, value: 91.188}
model: {topMass: 175, bottomMass: 4.75, higgsMass: 120, cabibboSin: 0}
cuts:
  jet: {minPt: 20, maxEta: 2.5, minDeltaR: 0.7}
events: 10000
overweightCheck: 0.5

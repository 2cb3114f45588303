# The paper's table of W + jets cross sections. Choose the column with --set jets=N.
process: wjet
jets: 0
beams: {type: pp, sqrtS: 14000}
pdf: cteq5l
scale: {choice: w-mass-and-w-pt}
model: {lambda5: 0.1437} # ALPGEN's value; the set's own is 0.146
cuts:
  jet: {minPt: 20, maxEta: 2.5, minDeltaR: 0.7}
events: 0
precision: 0.003

# The paper's table of Q Q~ H, without cuts. references.csv has what each row adds.
process: QQh
cuts: {bottom: {minPt: 0, maxEta: 100, minDeltaR: 0}}
beams: {type: pp, sqrtS: 14000}
model: {topMass: 175, bottomMass: 4.75, higgsMass: 120, lambda5: 0.1437, higgsDecays: tree-level}

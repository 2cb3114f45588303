# The paper's table of two heavy pairs + jets. references.csv has what each row adds.
process: 4Q
maxLightQuarkPairs: 1
bottomJets: true
beams: {type: pp, sqrtS: 14000}
model: {topMass: 175, bottomMass: 4.75, higgsMass: 120, lambda5: 0.1437}

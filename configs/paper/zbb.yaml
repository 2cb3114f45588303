# The paper's table of Z + b b~ + jets. references.csv has what each row adds.
process: zqq
heavyQuark: bottom
bottomJets: true
scale: {choice: z-mass-and-z-pt}
cuts: {lepton: {minMass: 80, maxMass: 100}}
beams: {type: pp, sqrtS: 14000}
model: {topMass: 175, bottomMass: 4.75, higgsMass: 120, lambda5: 0.1437}

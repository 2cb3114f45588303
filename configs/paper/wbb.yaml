# The paper's table of W + b b~ + jets. references.csv has what each row adds.
process: wqq
heavyQuark: bottom
scale: {choice: w-mass-and-w-pt}
beams: {type: pp, sqrtS: 14000}
model: {topMass: 175, bottomMass: 4.75, higgsMass: 120, lambda5: 0.1437}

# The paper's table of Q Q~ + jets. references.csv has what each row adds.
process: 2Q
beams: {type: pp, sqrtS: 14000}
model: {topMass: 175, bottomMass: 4.75, higgsMass: 120, lambda5: 0.1437}

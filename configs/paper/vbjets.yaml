# The paper's tables of on-shell bosons + jets. references.csv has what each row adds.
process: vbjets
scale: {choice: sum-of-masses}
beams: {type: pp, sqrtS: 14000}
model: {topMass: 175, bottomMass: 4.75, higgsMass: 120, lambda5: 0.1437, higgsDecays: tree-level}

# What the other programs' runs share. references.csv has what each row adds.
process: wjet
beams: {type: pp, sqrtS: 14000}
scale: {choice: fixed, value: 91.188}
model: {topMass: 175, bottomMass: 4.75, higgsMass: 120, cabibboSin: 0}

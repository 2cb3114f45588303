# What the MadGraph 3.5.7 runs share. references.csv has what each row adds.
process: custom
pdf: cteq6l1
beams: {type: pp, sqrtS: 13600}
scale: {choice: fixed, value: 91.188}
model: {alphaS: 0.13, cabibboSin: 0, higgsDecays: tree-level}

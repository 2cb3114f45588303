# The paper's rows of four tops + jets. references.csv has what each row adds.
process: 4Q
heavyQuarks: [top, top]
maxLightQuarkPairs: 1
bottomJets: true
beams: {type: pp, sqrtS: 14000}
model: {topMass: 175, bottomMass: 4.75, higgsMass: 120, lambda5: 0.1437}

# ALPGEN keeps the jets away from the first top and the first antitop in its list, whose order is
# random. Here the sign of a fast cosine is a fair coin for each charge, and says whether the harder
# or the softer quark of that charge is exempt. top[1] is a harder one and top[4] a softer one;
# top[2] is a harder one, and top[3] a softer one, if top[1] and top[2] differ in charge.
cuts:
  expressions:
    - count(jet) == 0 or cos((1000 + charge(top[1])) * mass(top)) > 0
      or deltaR(top[1], jet[1]) > 0.7 and deltaR(top[1], jet[2]) > 0.7
      and deltaR(top[1], jet[3]) > 0.7 and deltaR(top[1], jet[4]) > 0.7
    - count(jet) == 0 or (cos((1000 + charge(top[2])) * mass(top)) > 0) == (charge(top[1], top[2]) == 0)
      or deltaR(top[2], jet[1]) > 0.7 and deltaR(top[2], jet[2]) > 0.7
      and deltaR(top[2], jet[3]) > 0.7 and deltaR(top[2], jet[4]) > 0.7
    - count(jet) == 0 or (cos((1000 + charge(top[3])) * mass(top)) < 0) == (charge(top[1], top[2]) == 0)
      or deltaR(top[3], jet[1]) > 0.7 and deltaR(top[3], jet[2]) > 0.7
      and deltaR(top[3], jet[3]) > 0.7 and deltaR(top[3], jet[4]) > 0.7
    - count(jet) == 0 or cos((1000 + charge(top[4])) * mass(top)) < 0
      or deltaR(top[4], jet[1]) > 0.7 and deltaR(top[4], jet[2]) > 0.7
      and deltaR(top[4], jet[3]) > 0.7 and deltaR(top[4], jet[4]) > 0.7

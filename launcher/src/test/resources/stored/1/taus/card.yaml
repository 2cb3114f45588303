# The masses reach from the taus' threshold to the release's default ceiling.
process: zjet
jets: 0
subprocesses: {keep: "u u~ -> *"}
decays: {z: tau}
cuts: {lepton: {minMass: 3}}
warmUp: {iterations: 2, points: 1000}
events: 20
precision: 0.008

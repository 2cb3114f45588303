# It has an internal Higgs boson, and two that decay.
process: vbjets
bosons: [Z, H, H]
subprocesses: {keep: "u u~ -> *"}
decays: {higgs: [inclusive]}
warmUp: {iterations: 2, points: 1000}
events: 20
precision: 0.2

# The lepton cut waits for the decays.
process: 2Q
subprocesses: {keep: "q q~ -> *"}
decays: {top: semileptonic}
cuts: {lepton: {minPt: 100}}
warmUp: {iterations: 2, points: 1000}
events: 20
precision: 0.018

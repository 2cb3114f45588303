# For the tests' Toy plugins. Part 1 is of version 1.0, and part 2 of a version 2.0 with jetPt=60.
process: toy
subprocesses: {keep: "u u~ -> *"}
decays: {z: muon}
warmUp: {iterations: 2, points: 1000}
events: 4
precision: 0.2

process: wjet
jets: 1
wCharge: plus
subprocesses: {keep: "q q~ -> *"}
cuts: {missing: {minPt: 150}}
warmUp: {iterations: 2, points: 1000}
events: 20
precision: 0.2

process: wjet
jets: 0..2
wCharge: plus
subprocesses: {keep: "u d~ -> *"}
maxLightQuarkPairs: 1
warmUp: {iterations: 2, points: 1000}
events: 20
precision: 0.2

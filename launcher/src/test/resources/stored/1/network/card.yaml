# The warm-up is just long enough to train a network.
process: wjet
jets: 1
wCharge: plus
subprocesses: {keep: "q q~ -> *"}
bias: pt(jet[1])^2
variations: {scale: true}
warmUp: {iterations: 10, points: 200000}
events: 20
precision: 0.2

# A matched set: W + 0 to 3 jets, each in a folder of its own. See docs/showers.md.
process: wjet
jets: 0..3
scale: {choice: w-mass-and-jet-pt}
cuts:
  jet: {minPt: 20, maxEta: 4.5, minDeltaR: 0.7}
events: 10000
outputs: [pythia, herwig]

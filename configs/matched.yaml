# A matched set: W + 0 to 3 jets, each in a folder of its own. See docs/showers.md.
process: wjet
jets: 0..3
scale: {choice: w-mass-and-jet-pt}
cuts:
  jet: {minPt: 15, maxEta: 4.5, minDeltaR: 0.7}
matching:
  jetPt: 25
  lambda5: 0.225   # the coupling of Pythia 8's default shower: 0.1365 at the Z mass, one loop
events: 10000

process: photon-jets
jets: 2
cuts:
  photon: {minPt: 100}
  jet: {minPt: 30}
isolation: {radius: 0.4, fraction: 0.5}
events: 10000

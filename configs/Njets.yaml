# Four jets at the LHC. docs/processes.md has its keys.
process: Njets
jets: 4
cuts:
  jet: {minPt: 50}
events: 10000

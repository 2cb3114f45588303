# t tbar Z with the Z to muons, a process that has no plugin of its own. docs/processes.md has its keys.
process: custom
outgoing: [t, t~, Z]
jets: 0
decays: {top: semileptonic, z: muon}
cuts:
  expressions: ["pt(z[1]) > 50"]
histograms:
  top-pair-mass: {value: "mass(top[1], top[2])", range: [300, 1500], title: Mass of the top pair}
events: 10000

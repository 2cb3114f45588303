# Z + b b~ + 1 jet at the LHC. docs/processes.md has its keys.
process: zqq
heavyQuark: bottom
jets: 1
decays: {z: electron}
events: 10000

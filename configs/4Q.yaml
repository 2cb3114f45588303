# t t~ b b~ at the LHC. docs/processes.md has its keys.
process: 4Q
heavyQuarks: [top, bottom]
jets: 0
decays: {top: semileptonic}
events: 10000

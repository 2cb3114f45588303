# t t~ H at the LHC. docs/processes.md has its keys.
process: QQh
heavyQuark: top
jets: 0
decays: {top: inclusive}
events: 10000

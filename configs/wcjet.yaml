# W + charm + 1 jet at the LHC. docs/processes.md has its keys.
process: wcjet
jets: 1
events: 10000

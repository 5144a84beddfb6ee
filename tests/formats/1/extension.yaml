# Without `format`, a profile is in format 1.
extend: profile.yaml
options: {smt.arith.solver: 2}

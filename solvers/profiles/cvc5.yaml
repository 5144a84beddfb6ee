format: 1
command: [cvc5, --lang=smt2, --incremental]
path-variable: VERUS_CVC5_PATH
install: install cvc5 with `apt install cvc5` or `dnf install cvc5`

logic: ALL

# Quantifiers are instantiated only through their patterns.
options:
  quant-dsplit: none
  cbqi: false
  user-pat: strict
  simplification: none
  nl-ext: none
  inst-when: full-last-call

seed-options: [seed, sat-random-seed]

resources:
  set: (set-option :reproducible-resource-limit {})
  clear: (set-option :reproducible-resource-limit 0)
  unit: 200000
  seconds: 6
  out-of-budget: [resourceout, timeout, memout, interrupted]
  ask-count: (get-info :all-statistics)
  count-key: "resource::resourceUnitsUsed"

locate: bisection

# Without `fmf-bound`, cvc5 builds no model before it gives up on quantifiers.
model-options: {produce-models: true, fmf-bound: true}

instantiations:
  options: {output: inst}
  line: '(num-instantiations {name} {count})'

provers:
  default:
    trials:
      - {budget: 0.02, reset: false}
      # Instantiating before arithmetic has settled proves most `for` loops over ranges.
      - {budget: 0.2, options: {inst-when: full, simplification: batch}}
    split-budget: 0.5
  nonlinear:
    options: {nl-ext: full, simplification: batch}
  bit-vector:
    options: {simplification: batch}

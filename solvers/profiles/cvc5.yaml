format: 1
command: [cvc5, --lang=smt2, --incremental]
path-variable: VERUS_CVC5_PATH
install: install cvc5 with `apt install cvc5` or `dnf install cvc5`

# After `(reset)`, cvc5 does not work as a new process does.
restart: true

logic: ALL

# Quantifiers are instantiated only through their patterns, from the terms of the case at hand.
options:
  quant-dsplit: none
  cbqi: false
  user-pat: strict
  simplification: none
  nl-ext: none
  inst-when: full-last-call
  term-db-mode: relevant
  theoryof-mode: type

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
  # cvc5 instantiates for all goals at once, so a hard query is far cheaper one goal at a time.
  default:
    keep-script: true
    # `theoryof-mode: term` is faster, but can crash cvc5 1.0.3, which only a trial may do.
    trials:
      - {budget: 0.005, reset: false, below-bytes: 32000, options: {theoryof-mode: term}}
      # Instantiating before the theories agree finds proofs sooner, but seldom gives up.
      - {budget: 0.01, structs: axioms, options: {theoryof-mode: term, inst-when: full}}
      - {budget: 0.03, structs: axioms, when: hard, goals: 1, options: {theoryof-mode: term, inst-when: full}}
      - {budget: 0.03, options: {simplification: batch, term-db-mode: all}}
      - {budget: 0.1, when: hard, goals: 1, options: {theoryof-mode: term}}
    split-budget: 0.5
  nonlinear:
    options: {nl-ext: full, simplification: batch}
  bit-vector:
    options: {simplification: batch}

format: 1
command: [z3, -smt2, -in]
path-variable: VERUS_Z3_PATH
install: install z3 with `apt install z3`, `dnf install z3` or `pacman -S z3`

# z3 spends most of its start in page faults.
environment:
  GLIBC_TUNABLES: glibc.malloc.hugetlb=1:glibc.malloc.top_pad=67108864

# Quantifiers are instantiated only through their patterns, and arithmetic is linear.
options:
  auto_config: false
  smt.mbqi: false
  smt.case_split: 3
  smt.qi.eager_threshold: 100.0
  smt.delay_units: true
  smt.arith.solver: 2
  smt.arith.nl: false
  smt.random_seed: 0
  combined_solver.solver2_unknown: 0
  rewriter.som: false
  rewriter.som_blowup: 10
versions:
  - from: 4.12.5
    options: {pi.enabled: false, rewriter.sort_disjunctions: false}
seed-options: [smt.random_seed, sat.random_seed]

resources:
  set: (set-option :rlimit {})
  clear: (set-option :rlimit 0)
  unit: 3000000
  seconds: 6
  out-of-budget: [canceled, unknown, resource, timeout, memout]
  out-of-budget-errors: [canceled, resource limit, out of memory]
  ask-count: (get-info :rlimit)
  count-key: ":rlimit"

locate: model

instantiations:
  options: {smt.qi.profile: true}
  line: '[quantifier_instances] {name} : {count}'

provers:
  # A long search slows down as it gathers terms, so a hard query is cheaper a few goals at a time.
  default:
    trials:
      - {budget: 0.02, reset: false, below-bytes: 32000}
      - {budget: 0.04, structs: axioms, from-bytes: 32000}
      - {budget: 0.1, structs: axioms, from-bytes: 32000, when: hard, goals: 8}
      - {budget: 0.04}
      # This threshold cuts matching loops short.
      - {budget: 0.1, when: hard, goals: 4, options: {smt.qi.eager_threshold: 12.0}}
      - {budget: 0.1, when: hard, goals: 1, options: {smt.random_seed: 1}}
    split-budget: 0.5
    whole-budget: 1
  # Nonlinear proofs are found quickly or not at all, and each engine misses others.
  nonlinear:
    check: (check-sat-using (using-params smt :arith.solver 6 :arith.nl true))
    trials:
      - {budget: 0.04}
      # A factor that is one of a few constants makes each case linear.
      - budget: 0.04
        when: hard
        options: {smt.random_seed: 1}
        check: >-
          (check-sat-using (then simplify (repeat (or-else split-clause skip) 4) propagate-values
          solve-eqs simplify (using-params smt :arith.solver 6 :arith.nl true)))
      - {budget: 0.04, when: hard, options: {smt.random_seed: 2}}
      - budget: 0.2
        when: hard
        check: (check-sat-using (using-params smt :arith.solver 2 :arith.nl true))
  # Products are multiplied out, and each monomial is then one more unknown.
  ring:
    options: {rewriter.som: true, rewriter.som_blowup: 1000000}
  bit-vector:
    check: (check-sat-using qfbv)
    trials:
      - {budget: 0.02, reset: false}

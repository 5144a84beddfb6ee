# Every key of format 1 but `extend`, which extension.yaml has.
format: 1
command: [z3, -smt2, -in]
launcher: [env]
path-variable: SOME_SOLVER_PATH
install: install z3
environment: {LC_ALL: C}
restart: false
logic: ALL
options: {auto_config: false}
versions:
  - {from: 4.8, before: 99, options: {smt.mbqi: false}}
seed-options: [smt.random_seed]
model-options: {model.completion: true}
locate: model
resources:
  set: (set-option :rlimit {})
  clear: (set-option :rlimit 0)
  unit: 3000000
  seconds: 6
  out-of-budget: [canceled, resource]
  out-of-budget-errors: [canceled]
  ask-count: (get-info :rlimit)
  count-key: ":rlimit"
instantiations:
  options: {smt.qi.profile: true}
  line: "[quantifier_instances] {name} : {count}"
provers:
  default:
    check: (check-sat)
    options: {smt.random_seed: 0}
    budget: 1
    keep-script: false
    split-budget: 0.5
    trials:
      - {budget: 0.02, reset: false, below-bytes: 32000}
      - {budget: 0.02, when: hard, goals: 1, structs: axioms, from-bytes: 100}
    retries:
      - {budget: 0.5, options: {smt.random_seed: 1}}
  nonlinear: {check: (check-sat)}
  bit-vector: {check: (check-sat-using qfbv)}

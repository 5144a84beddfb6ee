# cvc5 on a Slurm cluster: each solver process is one job, and `-j` says how many to ask for.
extend: cvc5
restart: false
launcher: [srun, --quiet, --ntasks=1, --job-name=verusc]

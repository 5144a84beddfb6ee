#!/bin/sh
# A solver that misbehaves in the way that $1 names. It appends its process ids to the file `pids`.
echo $$ >>pids
[ "$1" = dead-at-start ] && echo "cannot load libsolver.so" >&2 && exit 127

check() {
    case $1 in
    proves) echo unsat ;;
    proves-unless-seeded) [ -n "$seeded" ] && echo unknown || echo unsat ;;
    gives-up | out-of-budget) echo unknown ;;
    error-then-unsat) printf '(error "unknown sort")\nunsat\n' ;;
    answers-twice) printf 'unsat\nunsat\n' ;;
    answers-nothing) ;;
    garbage) echo ') unsat (' ;;
    unsat-then-dies) echo unsat && exit 0 ;;
    crashes) kill -KILL $$ ;;
    floods) yes unsat ;;
    spins) echo $$ >>pids && exec sleep 600 ;;
    hangs)
        sleep 600 &
        echo $! >>pids
        wait
        ;;
    esac
}

while read -r command; do
    case $command in
    '(get-info :version)') echo '(:version "1.0")' ;;
    '(get-info :reason-unknown)') echo "(:reason-unknown $1)" ;;
    '(set-option :seed '*) seeded=yes ;;
    '(set-option '*) [ "$1" = refuses-options ] && echo unsupported ;;
    '(echo "'*) command=${command#*\"} && echo "${command%\"*}" ;;
    '(check-sat)') check "$1" ;;
    esac
done

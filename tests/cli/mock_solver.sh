#!/bin/sh
# A solver that misbehaves in the way that $1 names. It appends its process ids to the file `pids`.
echo $$ >>pids
case $1 in
dead-at-start) echo "cannot load libsolver.so" >&2 && exit 127 ;;
silent-at-start) exec sleep 600 ;;
floods-at-start) exec yes unsat ;;
esac

check() {
    case $1 in
    proves | acknowledges) echo unsat ;;
    proves-unless-seeded) [ -n "$seeded" ] && echo unknown || echo unsat ;;
    once-used-*) if [ -n "$used" ]; then check "${1#once-used-}"; else echo unsat; fi ;;
    gives-up | out-of-budget) echo unknown ;;
    error-then-unsat) printf '(error "unknown sort")\nunsat\n' ;;
    cancels) echo '(error "tactic failed: canceled")' ;;
    answers-twice) printf 'unsat\nunsat\n' ;;
    answers-nothing | answers-early | answers-late) ;;
    quotes) echo '"unsat"' ;;
    mumbles) echo unsatisfiable ;;
    garbage) echo ') unsat (' ;;
    zeros) printf 'unsat\0\n' ;;
    unsat-on-errors) echo unsat >&2 ;;
    unsat-then-dies) echo unsat && exit 0 ;;
    crashes) kill -KILL $$ ;;
    floods) yes unsat ;;
    floods-errors) yes unsat >&2 ;;
    chatters) head -c 9000000 /dev/zero >&2 && echo unsat ;;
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
    '(echo "'*)
        command=${command#*\"}
        [ "$1" = acknowledges ] && echo "\"${command%)}" || echo "${command%\"*}"
        [ "$1" = answers-late ] && [ "${command#verusc.end}" != "$command" ] && echo unsat
        ;;
    '(check-sat)') check "$1" && used=yes ;;
    '(reset)') used= ;;
    '(push 1)') [ "$1" = answers-early ] && echo unsat ;;
    '(assert '*)
        [ "$1" = dies-reading ] && exit 0
        [ "$1" = acknowledges ] && echo success
        ;;
    esac
done

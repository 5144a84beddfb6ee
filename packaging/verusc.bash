# shellcheck shell=bash
# Completion for verusc. The options and their values are read from `verusc --help`.

_verusc() {
    local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} words value
    if [[ $word == = ]]; then
        word=
    elif [[ $option == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    value=$("$1" --help | awk -v option="$option" '
        /^  -/ { sub(/^  (-., )?/, ""); sub(/  .*/, ""); if ($1 == option) print $2 }')
    if [[ $option == --solver ]]; then
        words=$("$1" profiles | cut -d' ' -f1)
    elif [[ $value =~ ^[a-z0-9|-]+$ ]]; then
        words=${value//|/ }
    elif [[ $word == -* ]]; then
        words=$("$1" --help | sed -nE 's/^  (-., )?(-[-a-zA-Z]+).*/\2/p')
    elif ((COMP_CWORD == 1)); then
        words=$("$1" --help | sed -nE 's/^  verusc ([a-z]+).*/\1/p')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
    [[ -n $value || $word == -* ]] || mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(
        compgen -d -- "$word"
        compgen -f -X '!*.rs' -- "$word"
    )
}

complete -o default -o filenames -F _verusc verusc

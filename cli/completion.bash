# shellcheck shell=bash
# Completion for grasp. It asks the program's own --help, so it knows every plugin's settings.

# _grasp_terms HEADING COMMAND...: the terms that its output lists under matching headings.
_grasp_terms() {
    "${@:2}" 2>/dev/null | sed -nE "/^($1).*:\$/,/^\$/s/^  (-[a-zA-Z], )?([^ ]+).*/\\2/p"
}

_grasp() {
    local program=${COMP_WORDS[0]} word=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]}
    local choices='' problem=()
    if ((COMP_CWORD == 1)); then
        choices="$(_grasp_terms Commands "$program" --help) --help --version"
    elif [[ $word == -* ]]; then
        # Help on a module's path would load it, and pressing Tab should not run its code.
        [[ ${COMP_WORDS[2]} == *[-/.]* ]] || problem=("${COMP_WORDS[2]}")
        choices=$(_grasp_terms 'Options|Settings' "$program" "$command" "${problem[@]}" --help)
    elif [[ $command == new && ${COMP_WORDS[COMP_CWORD - 1]} == --encoding ]]; then
        choices=$("$program" new --help | sed -nE '1s/.*--encoding ([^ ]+).*/\1/p' | tr '|' ' ')
    elif ((COMP_CWORD == 2)) && [[ $command =~ ^(solve|eval|bounds|check|plugins)$ ]]; then
        choices=$(_grasp_terms Problems "$program" plugins)
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _grasp grasp

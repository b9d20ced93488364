"use strict";
const SHELLS = ["bash", "zsh", "fish"];
const FILES = ":files";
const COMPLETION_SCRIPTS = {
  bash: `# herd's completions for bash. In ~/.bashrc: eval "$(herd completions bash)"
_herd() {
  local choice
  COMPREPLY=()
  while IFS= read -r choice; do
    [ "$choice" = ${FILES} ] && return
    [ -n "$choice" ] && COMPREPLY+=("$choice")
  done <<<"$(command herd complete -- bash "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null)"
  # bash 3.2 has no compopt, and offers files whenever there is nothing else.
  compopt +o default 2>/dev/null || true
}
complete -o default -F _herd herd`,
  zsh: `#compdef herd
# herd's completions for zsh. In ~/.zshrc: eval "$(herd completions zsh)", or save this as _herd on your fpath.
_herd() {
  local -a choices
  choices=(\${(f)"$(command herd complete -- zsh "\${words[1,CURRENT-1]} $QIPREFIX$PREFIX" 2>/dev/null)"})
  if [[ $choices[1] == ${FILES} ]]; then
    compset -P '--*='
    _files
  else
    _describe herd choices
  fi
}
if [[ $funcstack[1] == _herd ]]; then
  _herd "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
  compdef _herd herd
fi`,
  fish: `# herd's completions for fish. Save this as ~/.config/fish/completions/herd.fish
function __herd_complete
    set -l choices (command herd complete -- fish (commandline -cp | string collect) 2>/dev/null)
    if test "$choices[1]" = ${FILES}
        complete -C "__herd_no_such_command "(commandline -ct)
    else
        string join -- \\n $choices
    end
end
complete -c herd -f -a '(__herd_complete)'`
};
module.exports = {
  COMPLETION_SCRIPTS: COMPLETION_SCRIPTS,
  FILES: FILES,
  SHELLS: SHELLS
};

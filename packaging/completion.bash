# shellcheck shell=bash
# Bash completion for the Cool commands. It reads a command's --help each time, so it always has
# the options, subcommands and choices of the command that will run.

# Offers the words of $1 that begin with $2.
_cool_offer() { mapfile -t COMPREPLY < <(compgen -W "$1" -- "$2"); }

# Offers files (-f) or folders (-d) that begin with $2.
_cool_offer_paths() {
  compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(compgen "$1" -- "$2")
}

_cool_complete() {
  local command=${1/#\~/$HOME} word=$2 previous=$3 help subcommands options value
  COMPREPLY=()
  help=$("$command" --help 2>/dev/null) || return 0

  subcommands=$(sed -n '/^Subcommands:$/,/^$/s/^  \([^ ]\+\).*/\1/p' <<<"$help")
  if [[ -n $subcommands ]] && ((COMP_CWORD > 1)); then
    help=$("$command" "${COMP_WORDS[1]}" --help 2>/dev/null) || return 0
    subcommands=''
  fi

  # Bash splits --option=value into three words.
  if [[ $word == = ]]; then
    word=''
  elif [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi

  # A line for each option: its names, and the placeholder of its value if it takes one.
  options=$(sed -n '/^Options:$/,/^$/{/^  -/{s/^  //;s/  .*//;p}}' <<<"$help")
  value=$(awk -v option="$previous" 'index("," $1 ",", "," option ",") { print $2 }' <<<"$options")

  case $value in
    *\|*) _cool_offer "${value//|/ }" "$word" ;;
    FILE | OUT) _cool_offer_paths -f "$word" ;;
    DIR) _cool_offer_paths -d "$word" ;;
    '')
      if [[ $word == -* ]]; then
        _cool_offer "$(cut -d ' ' -f 1 <<<"$options" | tr , ' ')" "$word"
      elif [[ -n $subcommands ]]; then
        _cool_offer "$subcommands" "$word"
      elif [[ $help == *Positionals:* ]]; then
        _cool_offer_paths -f "$word"
      fi
      ;;
  esac
}

complete -F _cool_complete cool-check cool-diff cool-fmt cool-lsp cool-repl cool-rules cool-run cool-spim coolc

import type { Level, Word } from './tree.ts';

/** Read the same by all three shells, so long as the text has no backslash. */
function quote(text: string): string {
  return `'${text.replaceAll('\\', '').replaceAll("'", `'\\''`)}'`;
}

/** The part that bash and zsh share: from `typed`, `previous` and `current`, it fills the array `offers`. */
function chooseOffers(levels: Level[], spell: (word: Word) => string): string {
  const arm = (patterns: string[], words: Word[]): string =>
    `    ${patterns.join('|')}) offers=(${words.map((word) => quote(spell(word))).join(' ')}) ;;`;
  const arms = levels.flatMap(({ path, words, flags }) => [
    ...flags.flatMap(({ spellings, values }) =>
      values
        ? arm(
            spellings.map((flag) => `${quote(`${path}/${flag}/`)}*`),
            values,
          )
        : [],
    ),
    arm([`${quote(`${path}/`)}*/-`], flags),
    arm([`${quote(`${path}/`)}*`], words),
  ]);
  return `  local level=workfort word
  for word in "\${typed[@]}"; do
    case "$level $word" in ${levels.map(({ path }) => quote(path)).join('|')}) level="$level $word" ;; esac
  done
  case "$level/$previous/\${current:0:1}" in
${arms.join('\n')}
  esac`;
}

export function bash(levels: Level[]): string {
  return `# Add to ~/.bashrc: eval "$(workfort completion bash)"
_workfort() {
  local current="\${COMP_WORDS[COMP_CWORD]}" previous="\${COMP_WORDS[COMP_CWORD-1]}"
  local -a typed=("\${COMP_WORDS[@]:1:COMP_CWORD-1}") offers=()
${chooseOffers(levels, ({ text }) => text)}
  COMPREPLY=($(compgen -W "\${offers[*]}" -- "$current"))
}
complete -o default -F _workfort workfort`;
}

export function zsh(levels: Level[]): string {
  return `#compdef workfort
# Add to ~/.zshrc, after compinit: eval "$(workfort completion zsh)". Or save it as _workfort on your fpath.
_workfort() {
  local current="\${words[CURRENT]}" previous="\${words[CURRENT-1]}"
  local -a typed=("\${(@)words[2,CURRENT-1]}") offers=()
${chooseOffers(levels, ({ text, description }) => (description ? `${text}:${description}` : text))}
  if (( $#offers )); then _describe workfort offers; else _files; fi
}
if [[ "\${funcstack[1]}" == _workfort ]]; then _workfort "$@"; elif (( $+functions[compdef] )); then compdef _workfort workfort; fi`;
}

export function fish(levels: Level[]): string {
  const rules = levels.flatMap(({ path, words, flags }) => {
    const start = `complete -c workfort -n "__workfort_at ${quote(path)}"`;
    return [
      ...words.map(({ text, description }) => `${start} -f -a ${quote(text)} -d ${quote(description)}`),
      ...flags.map(({ spellings, values, description }) => {
        const names = spellings.map((flag) => (flag.startsWith('--') ? `-l ${flag.slice(2)}` : `-s ${flag.slice(1)}`));
        const choices = values?.map(({ text }) => text).join(' ');
        const value = choices === undefined ? [] : [choices ? `-x -a ${quote(choices)}` : '-r -F'];
        return [start, ...names, ...value, `-d ${quote(description)}`].join(' ');
      }),
    ];
  });
  return `# Run: workfort completion fish > ~/.config/fish/completions/workfort.fish
function __workfort_at
  set -l level workfort
  for word in (commandline -opc)[2..]
    contains -- "$level $word" ${levels.map(({ path }) => quote(path)).join(' ')}; and set level "$level $word"
  end
  test "$level" = "$argv[1]"
end
${rules.join('\n')}`;
}

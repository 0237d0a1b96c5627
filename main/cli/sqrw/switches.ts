// Chromium's own switches, which the desktop application obeys and we only pass on.

/** They are listed by family, so that a misspelt option of ours, such as `--trail`, is still refused. */
const FAMILIES =
  'allow auth disable disk-cache enable force gtk high-dpi host ignore in-process inspect js-flags log no-proxy no-sandbox no-zygote ' +
  'ozone password-store proxy remote-debugging touch use user-data-dir';
const SWITCH = new RegExp(`^(--(${FAMILIES.replaceAll(' ', '|')})([-=]|$)|--(class|lang|v|vmodule)=|--updated$|-psn_)`);

/** Like our own options, they stand before the program's name. */
export function takeSwitches(line: readonly string[]): { switches: string[]; words: string[] } {
  const end = line.findIndex((word) => !word.startsWith('--') && !SWITCH.test(word));
  const isSwitch = (word: string, index: number): boolean => (end < 0 || index < end) && SWITCH.test(word);
  return { switches: line.filter(isSwitch), words: line.filter((word, index) => !isSwitch(word, index)) };
}

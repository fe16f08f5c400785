// The lines at the top of a sheet, which `grade` reads back from an answer.

const LONGEST_PREAMBLE = 3_000;

/** Without what Markdown or a spreadsheet has added. */
const topOf = (text: string): string => text.slice(0, LONGEST_PREAMBLE).replace(/\\(?=\W|_)/g, '');

/** What the heading of a sheet says it is of, so that an answer can be marked against the right program. */
export function headingIn(text: string): { title: string; machine: string } | undefined {
  const [, title, machine] = /^[#" ]*(?:Exercise|Answers): (.+) on the (\S+) machine, steps /m.exec(topOf(text)) ?? [];
  return title === undefined ? undefined : { title, machine };
}

/** Whose a sheet is, and what it was set with. */
export interface Label {
  readonly name: string;
  readonly id: string;
  readonly code: string;
  readonly flags: readonly string[];
}

export const labelLines = ({ name, id, code, flags }: Label): string[] => [
  `Name: ${name}${id === name ? '' : ` (${id})`}`,
  `Sheet: ${[code, ...flags].join(' ')}`,
];

export function labelIn(text: string): Omit<Label, 'name'> | undefined {
  const top = topOf(text).replace(/[–—]/g, '--');
  const [, id, name = ''] = /^[" ]*Name: (?:.* \((.+)\)|(.+?))[",;\t ]*$/m.exec(top) ?? [];
  const [, code, flags] = /^[" ]*Sheet: ([a-z]{8})((?: --[\w-]+=[\w+-]+(?:,[\w+-]+)*)*)/m.exec(top) ?? [];
  return code === undefined ? undefined : { id: id ?? name, code, flags: flags.split(' ').slice(1) };
}

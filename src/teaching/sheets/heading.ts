// The lines at the top of a sheet, which `grade` reads back from an answer.

const LONGEST_PREAMBLE = 3_000;

/** Without what Markdown or a spreadsheet has added. */
const topOf = (text: string): string => text.slice(0, LONGEST_PREAMBLE).replace(/\\(?=\W|_)/g, '');

const OF_TRACE = /^[#" ]*(?:Exercise|Answers): (.+) on the (\S+) machine, steps /m;
const OF_CODE = /^[# ]*(?:Exercise|Answers): the code of (.+) for the (\S+) machine\s*$/m;

/** What the heading of a sheet says it is of, so that an answer can be marked against the right program. */
export function headingIn(text: string): { title: string; machine: string; isCode: boolean } | undefined {
  const ofTrace = OF_TRACE.exec(topOf(text));
  const [, title, machine] = ofTrace ?? OF_CODE.exec(topOf(text)) ?? [];
  return title === undefined ? undefined : { title, machine, isCode: !ofTrace };
}

/** Whose a sheet is, and what it was set with. */
export interface Label {
  readonly name: string;
  readonly id: string;
  readonly code: string;
  readonly flags: readonly string[];
}

/** `Ann Lee (al12)`, or only the name if that is their id too. */
export const nameWithId = (name: string, id: string): string => (id === name ? name : `${name} (${id})`);

export const labelLines = ({ name, id, code, flags }: Label): string[] => [
  `Name: ${nameWithId(name, id)}`,
  `Sheet: ${[code, ...flags].join(' ')}`,
];

export function labelIn(text: string): Omit<Label, 'name'> | undefined {
  const top = topOf(text).replace(/[–—]/g, '--');
  const [, id, name = ''] = /^[" ]*Name: (?:.* \((.+)\)|(.+?))[",;\t ]*$/m.exec(top) ?? [];
  const [, code, flags] = /^[" ]*Sheet: ([a-z]{8})((?: --[\w-]+=[\w+-]+(?:,[\w+-]+)*)*)/m.exec(top) ?? [];
  return code === undefined ? undefined : { id: id ?? name, code, flags: flags.split(' ').slice(1) };
}

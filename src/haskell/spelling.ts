// What the spelling of a name says about it.

/** `Data.List.sort` is `Data.List` and `sort`. */
export function splitQualifier(name: string): [qualifier: string | undefined, bare: string] {
  const match = name.includes('.') && /^((?:\p{Lu}[\p{L}\p{N}_']*\.)+)(.+)$/u.exec(name);
  return match ? [match[1].slice(0, -1), match[2]] : [undefined, name];
}

export const isConstructorName = (name: string): boolean => /^[\p{Lu}:]/u.test(splitQualifier(name)[1]);

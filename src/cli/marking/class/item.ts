/** A file in a folder or a zip, which has not been read yet. */
export interface Item {
  /** Its folders and its name, in NFC. */
  readonly parts: readonly string[];
  /** How a report names it: `class.zip/Ann Lee_7_assignsubmission_file_/Lab.hs`. */
  readonly place: string;
  readonly size: number;
  /** Set for a file on the disk. */
  readonly path?: string;
  /** Why it will not be read, as in "Lab.hs is a symbolic link". */
  readonly refusal?: string;
  /** Rejects with a `Failure`. */
  read(): Promise<Buffer>;
}

const MEBIBYTE = 1024 * 1024;

export const CLASS_LIMITS = {
  /** Entries in the whole folder, or in any one zip. */
  entries: 100_000,
  /** Zips within zips, in one student's work. */
  zipDepth: 3,
  filesEach: 2_000,
  /** What is kept of one student's files. */
  keptEach: 8 * MEBIBYTE,
  /** The zips of one student, added up. */
  zipsEach: 64 * MEBIBYTE,
} as const;

export const inMebibytes = (bytes: number): string => `${bytes / MEBIBYTE} MiB`;

export const nameOf = ({ parts }: Pick<Item, 'parts'>): string => parts.at(-1) ?? '';

/** What systems, editors and build tools leave behind. */
export const isLitter = (name: string): boolean =>
  /^(\.(?!\.$)|~\$|#.*#$)|~$|^(__MACOSX|Thumbs\.db|desktop\.ini|Icon\r|dist-newstyle|node_modules)$|:Zone\.Identifier$/i.test(
    name,
  );

export const isZip = (name: string): boolean => /\.zip$/i.test(name);

export const isOtherArchive = (name: string): boolean => /\.(rar|7z|tar|t?gz|bz2|xz|zst)$/i.test(name);

/** Known by its name not to be text, so it is never read. */
export const isDocument = (name: string): boolean =>
  /\.(pdf|docx?|odt|pages|pptx?|xlsx?|ods|png|jpe?g|gif|heic|bmp|mp[34]|mov|exe|o|hi|dyn_o|dyn_hi)$/i.test(name);

export const LINK = 'is a symbolic link, and links are not followed';

import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { encodingDoubts, guessedSource } from '../../src/source/guess.ts';
import { Source } from '../../src/source/source.ts';
import { enrolledAs } from '../../src/teaching/sheets/matching.ts';
import { headingsIn, readRoster } from '../../src/teaching/sheets/roster.ts';

const read = (text) => readRoster(new Source('class.csv', text));
const summary = (roster) => roster.map(({ id, name }) => `${id} ${name}`);

test.each([
  [
    'Moodle',
    '"First name","Last name","ID number",Institution,"Email address"\r\nAnn,Lee,007,,al@x.example\r\nBo,Wu,,,bw@x.example\r\n',
    ['007 Ann Lee', 'bw@x.example Bo Wu'],
  ],
  [
    "Moodle's grading worksheet",
    'Identifier,"Full name",Status\n"Participant 512","Ann Lee",Submitted',
    ['512 Ann Lee'],
  ],
  [
    'Canvas',
    'Student,ID,SIS User ID,Section,Lab (9)\n,,,,Manual Posting\n    Points Possible,,,,10\n"Lee, Ann",12,a7,A,\n"Lee, Ann",12,a7,B,\n"Student, Test",99,,A,',
    ['12 Lee, Ann'],
  ],
  [
    'Blackboard',
    '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Lab [Total Pts: 9] |4"\n"Lee"\t"Ann"\t"al1"\t"7"\t""\n"T"\t"T"\t"t_previewuser"\t""\t""',
    ['al1 Ann Lee'],
  ],
  [
    'a German spreadsheet, with a title',
    'sep=;\nKurs 1, Gruppe 2\n\nName;Vorname;Matrikelnummer\nMüller;Zoë;="0815"\n;;',
    ['0815 Zoë Müller'],
  ],
  ['no headings', '1001,Ann Lee\n1002.0,Bo Wu', ['1001 Ann Lee', '1002 Bo Wu']],
  [
    'a spreadsheet that took ids for amounts',
    'id,name,email\n"269,000",Ann,\nn/a,Nan,n@x.example\n-,-,-\n538001,Total,',
    ['269000 Ann', 'n@x.example Nan'],
  ],
  ['only names', 'name\nAnn Lee', ['Ann Lee Ann Lee']],
])('a roster from %s is read', (_, text, students) => expect(summary(read(text))).toEqual(students));

test.each([
  ['id,name\n7,Ann\n007,Bo', 'class.csv:3: `Bo` has the id `007`, as `Ann` does on line 2'],
  ['id,name\n7,Ann\n,Bo', 'class.csv:3: `Bo` has no id'],
  ['id,name\n2.02601E+11,Ann', 'a spreadsheet has rounded the id'],
  ['id,name\n7,Ann\n8,"Bo', 'after line 2: a quotation mark is not closed'],
  ['id,name\n', 'lists no students'],
  ['colour,size\nred,large', 'has no column of ids or names'],
  ['', 'is empty'],
])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));

describe('work is matched to the roster', () => {
  const roster = read(
    'id,name,email\n101,"Müller, Zoë",zm@x.example\n102,Sam Smith,s1@x.example\n103,Sam Smith,s2@x.example',
  );
  test.each([
    ['Zoë Müller', '102', undefined, '101'],
    ['mullerzoe', '9', undefined, '101'],
    ['zm', 'zm', undefined, '101'],
    ['lab3_103_final', 'lab3_103_final', '101', '103'],
    ['Sam Smith', '555', '103', '103'],
    ['Sam Smith', '555', '101', undefined],
    ['answers', 'answers', '102', '102'],
    ['Tina Tutor', '9', undefined, undefined],
  ])('%s, %s, with %s on the sheet', (name, id, named, owner) =>
    expect(enrolledAs(roster, { name, id }, named)?.id).toBe(owner),
  );
});

describe('legacy encodings', () => {
  test.each([
    'gbk',
    'big5',
    'shift_jis',
    'cp949',
    'euc-jp',
    'windows-1250',
    'windows-1251',
    'windows-1252',
    'macroman',
  ])('a table whose only sign of %s is its dots is read without doubt', async (encoding) => {
    const text = 'step | E\n1 | x = 1 : … | 2\n2 | …\n';
    expect(await guessedSource(iconv.encode(text, encoding), 'a')).toMatchObject({
      source: { text },
      doubt: undefined,
    });
  });

  test.each([
    ['gbk', '学号,姓名\n1,王伟'],
    ['big5', '學號,姓名\n1,陳美玲'],
    ['shift_jis', '学籍番号,氏名\n1,佐藤 ソウタ'],
    ['cp949', '학번,이름\n1,김똠방'],
    ['windows-1252', 'id,name\n1,José García\n2,Zoë Müller\n3,Søren O’Neil'],
    ['windows-1250', 'id,name\n1,Łukasz Wójcik\n2,Paweł Dąbrowski\n3,Jiří Dvořák'],
    ['windows-1251', 'id,name\n1,Ольга Иванова\n2,Дмитрий Петров\n3,Анна Смирнова'],
    ['shift_jis', 'id,name\n1,佐藤 ゆき\n2,鈴木 さくら\n3,高橋 はると\n4,田中 あおい'],
  ])('a roster in %s is told apart', async (encoding, text) =>
    expect((await guessedSource(iconv.encode(text, encoding), 'a', headingsIn)).source.text).toBe(text),
  );

  test('with too little to go on, the encoding is said to be in doubt', async () =>
    expect((await guessedSource(iconv.encode('id,name\n1,王伟', 'gbk'), 'a', headingsIn)).doubt).toContain('in doubt'));

  test('a program is warned of only for its code', () => {
    const doubts = (text) => encodingDoubts(new Source('p', text, true)).length;
    expect(['in "ÄãºÃ"', 'in 1 -- ÄãºÃ', 'in "café"'].map(doubts)).toEqual([1, 0, 0]);
  });
});

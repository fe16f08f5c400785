import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readClass } from '../../src/cli/marking/class/read.ts';
import { whyNothing } from '../../src/cli/marking/class/student.ts';
import { feedbackNames, writeFeedback } from '../../src/cli/marking/feedback-files.ts';
import { gradebookOf } from '../../src/cli/marking/gradebook.ts';
import { scratch } from '../helpers/cli.js';
import { writeAll, zipOf } from '../helpers/zips.js';

const { folder, write } = scratch();

let made = 0;
const isWork = (name) => name.endsWith('.hs');
const inFolder = (files) => writeAll(join(folder, `class${made++}`), files);
const inZip = (files) => write(`class${made++}.zip`, Buffer.isBuffer(files) ? files : zipOf(files));
const studentsAt = async (path) => (await readClass(path, { isWork })).students;
const summary = ({ name, id, files }) => [name, id, ...files.map((file) => `${file.name}: ${Buffer.from(file.bytes)}`)];

/** fflate writes names only as UTF-8, so a stand-in of the same length is overwritten. */
function withRawNames(names) {
  const standIns = names.map((name, index) => String.fromCharCode(81 + index).repeat(name.length));
  const zip = zipOf(Object.fromEntries(standIns.map((name) => [`${name}/Lab.hs`, 'x']))).toString('latin1');
  return Buffer.from(
    standIns.reduce((text, standIn, index) => text.replaceAll(`${standIn}/`, () => `${names[index]}/`), zip),
    'latin1',
  );
}

describe.each([
  ['folder', inFolder],
  ['zip', inZip],
  [
    'wrapped zip',
    (files) => inZip(Object.fromEntries(Object.entries(files).map(([name, text]) => [`Lab 1/${name}`, text]))),
  ],
])('a class in a %s', (_, make) => {
  const read = async (files) => (await studentsAt(make(files))).map(summary);

  test('from Moodle', async () => {
    expect(
      await read({
        'Ann Lee_12_assignsubmission_file_/Lab.hs': 'a',
        'Ann Lee_12_assignsubmission_onlinetext_/onlinetext.pdf': '',
        'Ann Lee_7_assignsubmission_file/src/Lab.hs': 'b',
        'Zoe\u0308 O_Neil_9_assignsubmission_file_my_lab.hs': 'c',
        '__MACOSX/Ann Lee_12_assignsubmission_file_/._Lab.hs': '',
        '.DS_Store': '',
        'index.html': '',
      }),
    ).toEqual([
      ['Ann Lee', '7', 'src/Lab.hs: b'],
      ['Ann Lee', '12', 'Lab.hs: a'],
      ['Zoë O_Neil', '9', 'my_lab.hs: c'],
    ]);
  });

  test('from Canvas, where the latest upload counts', async () => {
    expect(
      await read({
        'leeann_1234_99_Lab.hs': 'old',
        'leeann_LATE_1234_100_Lab-1.hs': 'new',
        'wubo_77_5_Lab_1_2_x.hs': 'b',
        'xicy_78_text.html': '',
      }),
    ).toEqual([
      ['leeann', '1234', 'Lab.hs: new'],
      ['wubo', '77', 'Lab_1_2_x.hs: b'],
      ['xicy', '78'],
    ]);
  });

  test('from Blackboard, whose receipts give the names', async () => {
    expect(
      await read({
        'Lab_1_al12_attempt_2026-01-31-09-30-00.txt': 'Name: Ann Lee (al12)\r\nAssignment: Lab_1\r\n',
        'Lab_1_al12_attempt_2026-01-31-09-30-00_Lab.hs': 'old',
        'Lab_1_al12_attempt_2026-02-01-08-00-00_Lab.hs': 'new',
        'Lab_1_bo_wu_attempt_2026-01-31-09-30-00_Lab.hs': 'b',
      }),
    ).toEqual([
      ['Ann Lee', 'al12', 'Lab.hs: new'],
      ['bo_wu', 'bo_wu', 'Lab.hs: b'],
    ]);
  });

  test('with a folder a student', async () => {
    const files = { 'ann/Lab.hs': 'a', 'bo/work.zip': zipOf({ 'w/Lab.hs': 'b' }), 'cy/a.pdf': '', 'brief.pdf': '' };
    expect(await read(files)).toEqual([
      ['ann', 'ann', 'Lab.hs: a'],
      ['bo', 'bo', 'work.zip/w/Lab.hs: b'],
      ['cy', 'cy'],
    ]);
  });

  test('with a file a student', async () => {
    const files = { 'ann_2026_01_x.hs': 'a', 'bo_2026_02_x.hs': 'b', 'cy.pdf': '', 'marks.hs': '', 'README.txt': '' };
    expect((await read(files)).map(([name]) => name)).toEqual(['ann_2026_01_x', 'bo_2026_02_x', 'cy', 'marks']);
  });
});

test('a class of one is not taken for a wrapper', async () => {
  expect((await studentsAt(inFolder({ 'ann/Lab.hs': 'a' }))).map(summary)).toEqual([['ann', 'ann', 'Lab.hs: a']]);
});

test('what cannot be opened costs only that student, and their row says why', async () => {
  const stored = zipOf({ 'Lab.hs': 'main = 1' }, { level: 0 });
  const locked = zipOf({ 'Lab.hs': 'main = 1' });
  locked[locked.indexOf('PK\x01\x02') + 8] |= 1;
  const bomb = zipOf({ 'Lab.hs': ' '.repeat(100_000) });
  bomb.writeUInt32LE(10, bomb.indexOf('PK\x01\x02') + 24);
  const students = await studentsAt(
    inZip({
      'a.zip': 'not a zip',
      'b.zip': locked,
      'c.zip': Buffer.from(stored.toString('latin1').replace('= 1', '= 2'), 'latin1'),
      'd.zip': zipOf({ 'Lab.hs': new Uint8Array(5 << 20) }),
      'e.zip': zipOf({ '../f/Lab.hs': '' }),
      'f.zip': zipOf({ 'Lab.hs': '../g.hs' }, { os: 3, attrs: 0o120777 << 16 }),
      'g.zip': zipOf({ '2.zip': zipOf({ '3.zip': zipOf({ '4.zip': stored }) }) }),
      'h.rar': '',
      'i.zip': bomb,
      'j/essay.docx': '',
    }),
  );
  expect(students.flatMap(({ files }) => files)).toEqual([]);
  expect(students.map((student) => whyNothing(student, 'program'))).toEqual([
    'a.zip is damaged, or is not a zip',
    expect.stringMatching(/^b\.zip.* needs a password$/),
    'Lab.hs is damaged in its zip',
    'd.zip/Lab.hs is over the limit of 4 MiB for a file',
    'e.zip/../f/Lab.hs has `..` in its name',
    'f.zip/Lab.hs is a symbolic link, and links are not followed',
    'g.zip/2.zip/3.zip/4.zip is inside 3 other zips, which is the limit',
    'h.rar is an archive, and only zips are opened',
    'Lab.hs is damaged in its zip',
    'no program was handed in, only essay.docx',
  ]);
});

test("on the disk, a link is not followed, an empty folder is a student, and the lecturer's files are nobody's", async () => {
  const path = inFolder({ 'ann/Lab.hs': 'a', 'Model.hs': 'm' });
  for (const name of ['bo', 'cy']) mkdirSync(join(path, name));
  symlinkSync('../ann/Lab.hs', join(path, 'bo/Lab.hs'));
  const { students } = await readClass(path, { isWork, except: [join(path, 'Model.hs')] });
  expect(students.slice(1).map((student) => whyNothing(student, 'program'))).toEqual([
    'Lab.hs is a symbolic link, and links are not followed',
    'no file was handed in',
  ]);
});

test.each([
  [
    ['M\x81ller', 'Jos\x82'],
    ['José', 'Müller'],
  ],
  [
    ['M\xfcller', 'Jos\xe9'],
    ['José', 'Müller'],
  ],
  [
    ['M\xc3\xbcller', 'Jose\xcc\x81'],
    ['José', 'Müller'],
  ],
  ...[
    ['d5c5ceb0 cdf5b7bc c0eec4c8', '张伟 李娜 王芳'],
    ['8e52936391be9859 8db293a189d48e71 945c926d', '佐藤花子 山田太郎 能知'],
    ['b1e8b9cec1d8 c0ccbcadbfac', '김민준 이서연'],
    ['b3afa46aa4e5 aa4ca470a9fa', '林小明 陳大文'],
    ['88a2a0adaea2 8fa5e2e0aea2a0', 'Иванов Петрова'],
  ].map(([hex, names]) => [
    hex.split(' ').map((name) => Buffer.from(name, 'hex').toString('latin1')),
    names.split(' '),
  ]),
])('names that a zip does not say the encoding of: %j', async (raw, names) => {
  expect((await studentsAt(inZip(withRawNames(raw)))).map(({ name }) => name)).toEqual(names);
});

test('a download that is cut short, or empty, is an error', async () => {
  await expect(studentsAt(inZip(zipOf({ 'a.hs': 'a' }).subarray(0, 60)))).rejects.toThrow(
    /is damaged, or is not a zip/,
  );
  await expect(studentsAt(inZip({ '.DS_Store': '' }))).rejects.toThrow(/there is nobody's work in/);
  await expect(studentsAt(join(folder, 'none.zip'))).rejects.toThrow(/no such file/);
});

test('a gradebook keeps names as text, and leaves what is unmarked empty', () => {
  const rows = [
    { name: '=1+1, "Zoë"', id: '7', marks: [2 / 3, 0], total: 2 / 3 },
    { name: 'Bo', id: '8', marks: [1, null], total: null },
  ];
  expect(gradebookOf(['a', 'b'], rows)).toBe(
    '\ufeff"name","id","a","b","total"\r\n"\'=1+1, ""Zoë""","7",0.67,0,0.67\r\n"Bo","8",1,,\r\n',
  );
});

test('feedback files have safe and distinct names, and replace only feedback', () => {
  const students = ['../x', 'X', 'nul', '…', 'Zoë Lee'].map((name) => ({ name, id: name }));
  expect(feedbackNames([...students, { name: 'Ann Lee', id: '7' }])).toEqual([
    'x',
    'X_2',
    'nul_',
    'student',
    'Zoë-Lee',
    'Ann-Lee_7',
  ]);
  const path = inFolder({ 'ann.txt': 'her answer' });
  writeFeedback(path, [{ name: 'ann', id: 'ann', lines: ['a\x1b'] }]);
  expect(readdirSync(path).map((name) => readFileSync(join(path, name), 'utf8'))).toEqual(['a\\x1b\n', 'her answer']);
});

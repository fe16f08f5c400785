import { BaseSequencer } from 'vitest/node';

const SLOWEST = [
  'cli/limits',
  'project/install',
  'teaching/grade',
  'teaching/whole-class',
  'machines/theorems',
  'tui/components',
  'tui/input',
  'project/docs',
  'fuzz/parsers',
  'fuzz/debugger',
];

const isSlow = ({ moduleId }) => SLOWEST.some((name) => moduleId.endsWith(`/${name}.test.ts`));

/** With no earlier run to go by, Vitest starts with the largest files, and would end on a slow one with a core idle. */
export class SlowFirst extends BaseSequencer {
  async sort(files) {
    const sorted = await super.sort(files);
    return [...sorted.filter(isSlow), ...sorted.filter((file) => !isSlow(file))];
  }
}

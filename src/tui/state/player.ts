import { clamp } from '../../base/collections.ts';

const STEPS_PER_SECOND = [0.5, 1, 2, 4, 8, 16, 32, 64];

/** The timer behind `play`. */
export class Player {
  private pace = 2;
  private remaining = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly tick: () => void) {}

  get isPlaying(): boolean {
    return this.remaining > 0;
  }

  get speed(): string {
    return `${STEPS_PER_SECOND[this.pace]} steps a second`;
  }

  play(steps: number): void {
    clearTimeout(this.timer);
    this.remaining = steps;
    if (steps === 0) return;
    this.timer = setTimeout(() => {
      this.play(steps - 1);
      this.tick();
    }, 1000 / STEPS_PER_SECOND[this.pace]);
  }

  pause(): void {
    this.play(0);
  }

  changePace(by: number): void {
    this.pace = clamp(this.pace + by, 0, STEPS_PER_SECOND.length - 1);
    this.play(this.remaining);
  }
}

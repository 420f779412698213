/** Less than half a turn, by enough to allow for the error in summing angles from their sines. */
const WIDEST_RANGE = 2.9;

/**
 * Follows the direction of a stroke. One that has no corner or fold, and never comes to face back the way it went,
 * cannot overlap itself, and so needs no sweep.
 */
export class Heading {
  private angle = 0.5;
  private least = 0.5;
  private most = 0.5;

  /** Whether all directions since `reset` lie within half a turn. */
  get keepsOn(): boolean {
    return this.most - this.least < WIDEST_RANGE;
  }

  reset(): void {
    this.angle = this.least = this.most = 0;
  }

  /** Turns by a small angle, given its sine. */
  turn(sin: number): void {
    this.angle += sin + (sin * sin * sin) / 5;
    if (this.angle < this.least) this.least = this.angle;
    if (this.angle > this.most) this.most = this.angle;
  }

  /** Notes a corner or a fold. */
  lose(): void {
    this.most = Infinity;
  }
}

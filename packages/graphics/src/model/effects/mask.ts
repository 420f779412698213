import { CollectibleValue, type State } from '@grafport/core';
import { checkChoice, invalidArgument } from '@grafport/core/internal';
import { Graphic } from '../graphic.js';

/**
 * A picture that says how much of a group shows at each place. Where it has nothing, nothing shows.
 *
 * ```ts
 * const fade = new Shape(page, { fill: new LinearGradient({ from: [0, 0], to: [100, 0], stops }) });
 * new Group([photo], { mask: new Mask(fade) });
 * ```
 */
export class Mask extends CollectibleValue {
  /** In the coordinates of the group's children. It inherits no bundle and no layer. */
  readonly graphic: Graphic;
  /** What counts: its luminance times its alpha, as in SVG, or its alpha alone. */
  readonly channel: 'luminance' | 'alpha';

  constructor(graphic: Graphic, channel: 'luminance' | 'alpha' = 'luminance') {
    super();
    if (!(graphic instanceof Graphic)) throw invalidArgument('A mask', 'a graphic, such as a Shape', graphic);
    this.graphic = graphic;
    this.channel = checkChoice('channel', channel, ['luminance', 'alpha']);
    Object.freeze(this);
  }

  get typeId(): string {
    return 'grafport.Mask';
  }

  toState(): State {
    return { graphic: this.graphic, channel: this.channel };
  }
}

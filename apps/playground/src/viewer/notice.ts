import { button, element } from '../elements.js';
import type { Progress } from './protocol.js';

/** The card over the picture that shows progress, or what went wrong. */
export class Notice {
  readonly element = element('div', { className: 'notice', hidden: true });

  /** Shows a progress bar, and returns the function that moves it on. */
  startProgress(subject: string, onCancel: () => void): (progress: Progress) => void {
    const label = element('p', { role: 'status' }, `Opening ${subject}…`);
    const bar = element('progress', { ariaLabel: `Opening ${subject}` });
    this.#show(element('div', { className: 'stack' }, label, bar), button('Cancel', onCancel));
    return ({ step, fraction }) => {
      label.textContent = `${step} ${subject}…`;
      if (fraction === undefined) bar.removeAttribute('value');
      else bar.value = fraction;
    };
  }

  showError(title: string, { message }: Error): void {
    const text = element(
      'div',
      { role: 'alert' },
      element('strong', { className: 'error' }, title),
      element('p', {}, message),
    );
    this.#show(
      text,
      button('Close', () => this.hide()),
    );
  }

  hide(): void {
    this.element.hidden = true;
    this.element.replaceChildren();
  }

  #show(...children: HTMLElement[]): void {
    this.element.hidden = false;
    this.element.replaceChildren(...children);
  }
}

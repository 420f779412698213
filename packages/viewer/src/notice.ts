import { html, textButton } from './dom.js';
import type { Progress } from './protocol.js';

/** The card over the picture that shows progress, or what went wrong. */
export class Notice {
  readonly element = html('div', { className: 'notice card', hidden: true });

  /** Shows a progress bar, and returns the function that moves it on. */
  startProgress(subject: string, onCancel: () => void): (progress: Progress) => void {
    const label = html('p', { role: 'status' }, `Opening ${subject}…`);
    const bar = html('progress', { ariaLabel: `Opening ${subject}` });
    this.#show(html('div', { className: 'stack waiting' }, label, bar), textButton('Cancel', onCancel));
    return ({ step, fraction }) => {
      label.textContent = `${step} ${subject}…`;
      if (fraction === undefined) bar.removeAttribute('value');
      else bar.value = fraction;
    };
  }

  showError(title: string, { message }: Error): void {
    const text = html('div', { role: 'alert' }, html('strong', { className: 'error' }, title), html('p', {}, message));
    this.#show(
      text,
      textButton('Close', () => this.hide()),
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

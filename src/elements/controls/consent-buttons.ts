import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { Consent } from '../../runtime/input.js';
import { button } from './button.js';

const KINDS = ['sound', 'camera', 'microphone'] as const;
/** Long enough to read a sentence twice. */
const NOTICE_MS = 8000;

/** One switch for each kind of thing that needs the visitor's consent, and the reason when one is refused. */
export class ConsentButtons {
  #refusal = '';
  #timer?: number;

  constructor(
    private readonly warn: (message: string) => void,
    private readonly onChange: () => void,
  ) {}

  /** `alone`: there are no other controls to explain what these are, so those that are off are worded. */
  buttons(consents: readonly Consent[], alone: boolean): unknown[] {
    return KINDS.map((kind) => {
      const group = consents.filter((consent) => consent.kind === kind);
      // If any one is live, the button must be the way to stop it.
      const on = group.some((consent) => consent.active);
      return group.length
        ? button({
            part: kind,
            icon: `${kind}-${on ? 'on' : 'off'}`,
            label: `Turn ${on ? 'off' : 'on'} ${kind}`,
            worded: alone && !on,
            press: () => this.#switch(group),
          })
        : nothing;
    });
  }

  notice(): TemplateResult | typeof nothing {
    return this.#refusal ? html`<div part="notice" class="notice" role="alert">${this.#refusal}</div>` : nothing;
  }

  dismiss(): void {
    clearTimeout(this.#timer);
    this.#refusal = '';
  }

  #switch(group: Consent[]): void {
    const on = group.some((consent) => consent.active);
    this.dismiss();
    // All start now: by the time that one has finished, the gesture no longer counts for the next.
    for (const consent of group) {
      if (on) consent.stop();
      else consent.start().then(this.onChange, this.#refused);
    }
    this.onChange();
  }

  readonly #refused = ({ message }: Error): void => {
    this.dismiss();
    this.#refusal = message;
    this.#timer = setTimeout(() => {
      this.dismiss();
      this.onChange();
    }, NOTICE_MS);
    this.warn(message);
    this.onChange();
  };
}

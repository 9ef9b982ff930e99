/** How attributes are declared, and how their values are read. A bad value gives a warning, then the default. */
import type { PropertyDeclaration } from '@lit/reactive-element';
import { brief } from '../../runtime/errors.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';

export type Warn = (message: string) => void;

export const TEXT: PropertyDeclaration = { reflect: true, useDefault: true };
export const FLAG: PropertyDeclaration = { ...TEXT, type: Boolean };

/** What is not a number stays text, so that the warning can quote it. */
export const NUMBER: PropertyDeclaration = {
  ...TEXT,
  converter: (text) => (text?.trim() && !isNaN(Number(text)) ? Number(text) : text),
};

/** `true` or `false` in words, since leaving it out means neither. */
export const CHOICE: PropertyDeclaration = {
  ...TEXT,
  converter: (text) => (text !== null && /^\s*(true|false|)\s*$/i.test(text) ? !/f/i.test(text) : text),
};

/** Reads one element's properties, which frameworks may have set to strings, null or undefined. */
export class AttributeReader<E extends Element> {
  constructor(
    private readonly element: E,
    private readonly warn: Warn,
  ) {}

  text(name: keyof E & string): string | undefined {
    return `${this.element[name] ?? ''}`.trim() || undefined;
  }

  keyword<T extends string>(name: keyof E & string, valid: readonly T[]): T | undefined {
    return this.#parse(name, `one of ${valid.join(', ')}`, (text) => valid.find((word) => word === text.toLowerCase()));
  }

  choice(name: keyof E & string): boolean | undefined {
    const word = this.keyword(name, ['true', 'false']);
    return word && word === 'true';
  }

  number(
    name: keyof E & string,
    wanted = 'a number',
    valid: (value: number) => boolean = Number.isFinite,
  ): number | undefined {
    return this.#parse(name, wanted, (text) => (valid(Number(text)) ? Number(text) : undefined));
  }

  positive(name: keyof E & string): number | undefined {
    return this.number(name, 'a number above 0', (value) => value > 0);
  }

  whole(name: keyof E & string, least: number): number | undefined {
    return this.number(name, `a whole number from ${least}`, (value) => Number.isInteger(value) && value >= least);
  }

  /** `WxH`, or one number for both. */
  size(name: keyof E & string): Size | undefined {
    return this.#parse(name, 'a size such as 640x360', (text) => {
      const [, width, height = width] = /^(\d+)(?:\s*[x×*,\s]\s*(\d+))?$/i.exec(text) ?? [];
      return Number(width) && Number(height) ? [Number(width), Number(height)] : undefined;
    });
  }

  #parse<T>(name: keyof E & string, wanted: string, parse: (text: string) => T | undefined): T | undefined {
    const text = this.text(name);
    const value = text && parse(text);
    if (text && value === undefined) {
      const attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
      this.warn(`<${this.element.localName} ${attribute}="${brief(text)}"> is ignored: it must be ${wanted}.`);
    }
    return value as T | undefined;
  }
}

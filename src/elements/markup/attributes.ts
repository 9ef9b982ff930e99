/** How attributes are declared, and how their values are read. A bad value gives a warning, then the default. */
import type { PropertyDeclaration } from 'lit';
import { brief, type Warn } from '../../runtime/errors.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';
import { parseDetails, type Patterns } from './details.js';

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

const attributeOf = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

/** A child that was made in a document where its tag is not defined has attributes only. */
const valueOf = <E extends Element>(element: E, name: keyof E & string): unknown =>
  name in element ? element[name] : (element as Element).getAttribute(attributeOf(name));

export const readText = <E extends Element>(element: E, name: keyof E & string): string | undefined =>
  `${valueOf(element, name) ?? ''}`.trim() || undefined;

/** Reads one element's properties, which frameworks may have set to strings, null or undefined. */
export class AttributeReader<E extends Element> {
  constructor(
    private readonly element: E,
    private readonly warn: Warn,
  ) {}

  text(name: keyof E & string): string | undefined {
    return readText(this.element, name);
  }

  flag(name: keyof E & string): boolean {
    const element: Element = this.element;
    return name in element ? !!this.element[name] : element.hasAttribute(attributeOf(name));
  }

  /** A value of the CSS property of the same name, other than a keyword. */
  css(name: keyof E & string, wanted: string): string | undefined {
    return this.#parse(name, wanted, (text) => (/[\d(]/.test(text) && CSS.supports(name, text) ? text : undefined));
  }

  /** Warns of each of these that is set. */
  ignore(names: (keyof E & string)[], reason: string): void {
    for (const name of names) if (this.flag(name)) this.#ignored(name, reason);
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

  details<T>(name: keyof E & string, patterns: Patterns<T>): T | undefined {
    return this.#parse(name, `JSON with any of ${Object.keys(patterns).join(', ')}`, (text) =>
      parseDetails(text, patterns),
    );
  }

  #parse<T>(name: keyof E & string, wanted: string, parse: (text: string) => T | undefined): T | undefined {
    const text = this.text(name);
    const value = text && parse(text);
    if (text && value === undefined) this.#ignored(name, `it must be ${wanted}`);
    return value as T | undefined;
  }

  #ignored(name: keyof E & string, reason: string): void {
    const value = valueOf(this.element, name) === true ? '' : `="${brief(this.text(name) ?? '')}"`;
    this.warn(`<${this.element.localName} ${attributeOf(name)}${value}> is ignored: ${reason}.`);
  }
}

/** Works out the integer expression of an `#if` (GLSL ES 3.00, section 3.5). NaN is a value that cannot be known. */

export interface MacroLookup {
  /** Undefined if that cannot be known. */
  isDefined(name: string): boolean | undefined;
  /** What a macro without parameters stands for. */
  bodyOf(name: string): string | undefined;
}

/** Macros that name each other could otherwise multiply without end. */
const MAX_TOKENS = 1000;

const TOKEN = /\bdefined\s*\(\s*(\w+)\s*\)|\bdefined\s+(\w+)|\w+|&&|\|\||<<|>>|[<>=!]=|[^\s\\]/g;

type Operator = (a: number, b: number) => number | boolean;

/** From the loosest to the tightest. */
const LEVELS: Record<string, Operator>[] = [
  { '||': (a, b) => !!(a || b) },
  { '&&': (a, b) => !!(a && b) },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << b, '>>': (a, b) => a >> b },
  { '+': (a, b) => (a + b) | 0, '-': (a, b) => (a - b) | 0 },
  { '*': Math.imul, '/': (a, b) => (b ? (a / b) | 0 : NaN), '%': (a, b) => a % b },
];

const PREFIXES = new Map<string, (a: number) => number>([
  ['!', (a) => Number(!a)],
  ['~', (a) => ~a],
  ['-', (a) => -a | 0],
  ['+', (a) => a],
]);

function literal(word: string): number {
  const digits = /^(0x[\da-f]+|\d+)u?$/i.exec(word)?.[1];
  return digits ? Number(digits.replace(/^0(?=\d)/, '0o')) | 0 : NaN;
}

/** Values and operators, with macros replaced. */
function tokenise(expression: string, macros: MacroLookup): (number | string)[] {
  const tokens: (number | string)[] = [];
  let count = 0;
  const read = (text: string): void => {
    for (const [token, bracketed, plain] of text.matchAll(TOKEN)) {
      if (++count > MAX_TOKENS) return;
      const tested = bracketed ?? plain;
      const body = !tested && /^[a-z_]/i.test(token) ? macros.bodyOf(token) : undefined;
      if (body !== undefined) read(body);
      else tokens.push(tested ? Number(macros.isDefined(tested)) : /^\w/.test(token) ? literal(token) : token);
    }
  };
  read(expression);
  return count > MAX_TOKENS ? [] : tokens;
}

/** Undefined where only the compiler can tell, which includes every expression that it would refuse. */
export function evaluate(expression: string, macros: MacroLookup): boolean | undefined {
  const tokens = tokenise(expression, macros);
  let at = 0;
  let valid = true;

  const operand = (): number => {
    const token = tokens[at++];
    if (typeof token === 'number') return token;
    const prefix = PREFIXES.get(token);
    if (!prefix && token !== '(') valid = false;
    const value = !valid ? NaN : prefix ? operand() : chain(0);
    if (!prefix && tokens[at++] !== ')') valid = false;
    return prefix && !isNaN(value) ? prefix(value) : value;
  };

  const chain = (loosest: number): number => {
    for (let a = operand(); ;) {
      const sign = tokens[at];
      const level = LEVELS.findIndex((operators) => Object.hasOwn(operators, sign));
      if (level < loosest) return a;
      at++;
      const b = chain(level + 1);
      const decided = sign === '||' ? a || b : sign === '&&' && (a === 0 || b === 0);
      a = isNaN(a + b) && !decided ? NaN : Number(LEVELS[level][sign](a, b));
    }
  };

  const value = chain(0);
  return valid && at === tokens.length && !isNaN(value) ? value !== 0 : undefined;
}

/** The page's one animation loop. It asks for frames only while someone has something to draw. */

export interface Ticker {
  /** Returns whether it wants the next frame too. */
  tick(now: number): boolean;
}

export const tickers = new Set<Ticker>();

let request = 0;
let frameTime = 0;
let ticking = false;

function tickOne(ticker: Ticker): void {
  if (!ticker.tick(frameTime)) tickers.delete(ticker);
}

function tickAll(now: number): void {
  frameTime = now;
  ticking = true;
  tickers.forEach(tickOne);
  ticking = false;
  request = tickers.size && requestAnimationFrame(tickAll);
}

export function startTicking(ticker: Ticker): void {
  tickers.add(ticker);
  request ||= requestAnimationFrame(tickAll);
}

export function stopTicking(ticker: Ticker): void {
  if (!tickers.delete(ticker) || tickers.size || ticking) return;
  cancelAnimationFrame(request);
  request = 0;
}

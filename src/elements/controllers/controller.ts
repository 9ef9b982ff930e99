/** What the controllers of `<shader-canvas>` have in common. */
import type { ReactiveController, ReactiveControllerHost } from 'lit';

export type ControllerHost = ReactiveControllerHost & HTMLElement;

/** The window that a node is shown in. In an iframe or a pop-out window, that is not the one that runs this script. */
export const windowOf = (node: Element): typeof window => node.ownerDocument.defaultView ?? window;

/** A controller that observes or listens while its host is on a page, and starts again wherever the host is moved. */
export abstract class ConnectedController implements ReactiveController {
  #connection?: AbortController;

  constructor(protected readonly host: ControllerHost) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    this.connect(windowOf(this.host), this.#connection.signal);
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  /** `signal` ends when the host leaves its place. */
  protected abstract connect(view: typeof window, signal: AbortSignal): void;
}

/** Resolves after the host's next update, or when `signal` ends. */
export function nextUpdate(host: ReactiveControllerHost, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const waiter = {
      hostUpdated: (): void => {
        host.removeController(waiter);
        signal.removeEventListener('abort', waiter.hostUpdated);
        resolve();
      },
    };
    host.addController(waiter);
    signal.addEventListener('abort', waiter.hostUpdated);
  });
}

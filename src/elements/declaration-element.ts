import { ReactiveElement } from 'lit';

/** A child of `<shader-canvas>`. It only declares: it shows nothing, and its parent reads its properties. */
export class DeclarationElement extends ReactiveElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

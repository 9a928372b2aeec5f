import type { Origin } from "../../../errors.ts";
import { Checkout } from "../../../project/checkout.ts";
import type { Edit } from "../../../project/text.ts";

/** How the files differ from the checkout's. Each method may refuse. */
export interface Lens {
  /** The content of a file that differs, or what stands in its place. Undefined where nothing differs. */
  at(target: string): Buffer | "folder" | "absent" | undefined;
  namesIn?(folder: string, original: string[]): string[];
}

/** The files as some stage of a build finds them. */
export class CheckoutView extends Checkout {
  readonly #inner: Checkout;
  readonly #lens: Lens;

  constructor(inner: Checkout, lens: Lens) {
    super(inner.root);
    this.#inner = inner;
    this.#lens = lens;
  }

  override withEdits(edits: readonly Edit[]): Checkout {
    const isEdited = (target: string): boolean => edits.some((edit) => edit.path === target);
    return new CheckoutView(this.#inner.withEdits(edits), {
      ...this.#lens,
      at: (target) => (isEdited(target) ? undefined : this.#lens.at(target)),
    });
  }

  override isFile(target: string, origin?: Origin): boolean {
    const found = this.#lens.at(target);
    return found === undefined ? this.#inner.isFile(target, origin) : Buffer.isBuffer(found);
  }

  override isFolder(target: string, origin?: Origin): boolean {
    const found = this.#lens.at(target);
    return found === undefined ? this.#inner.isFolder(target, origin) : found === "folder";
  }

  override list(folder: string, origin?: Origin): string[] {
    const original = this.#inner.list(folder, origin);
    return this.#lens.namesIn?.(folder, original) ?? original;
  }

  override tryBytes(target: string, origin?: Origin): Buffer | undefined {
    const found = this.#lens.at(target);
    if (found === undefined) return this.#inner.tryBytes(target, origin);
    return Buffer.isBuffer(found) ? found : undefined;
  }
}

import { LIMITS } from "./limits.ts";

export type Pdf = Awaited<ReturnType<typeof import("unpdf").getDocumentProxy>>;

/** Opens a PDF with pdf.js. */
export async function openPdf(bytes: Buffer): Promise<Pdf> {
  // Node 20 lacks this, and pdf.js would stop at a page's first font without a word.
  if (!("transferToFixedLength" in ArrayBuffer.prototype))
    Object.defineProperty(ArrayBuffer.prototype, "transferToFixedLength", {
      configurable: true,
      writable: true,
      value(this: ArrayBuffer, length: number = this.byteLength): ArrayBuffer {
        const copy = new Uint8Array(length);
        copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
        return copy.buffer;
      },
    });
  const { getDocumentProxy } = await import("unpdf");
  return getDocumentProxy(new Uint8Array(bytes), { verbosity: 0, maxImageSize: LIMITS.pixels });
}

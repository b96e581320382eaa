/** The first digits of a SHA-256. Crypto is loaded only here, so that a run without checksums does not wait for it. */
export const checksumOf = (content: string | Buffer, digits: number): string =>
  process.getBuiltinModule("node:crypto").createHash("sha256").update(content).digest("hex").slice(0, digits);

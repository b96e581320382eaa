// How much of anything is read. Each is well above real use; docs/limits.md lists them.
const MB = 2 ** 20;

export const LIMITS = {
  textBytes: 8 * MB,
  documentBytes: 100 * MB,
  unpackedBytes: 300 * MB,
  /** Of the XML in an Office file, which takes many times its size to read. */
  markupBytes: 60 * MB,
  pdfPages: 1000,
  files: 200,
  nesting: 100,
  units: 2000,
  /** In one list or mapping of a brief. */
  items: 1000,
  /** In one unit. */
  aliases: 100,
  pictureBytes: 30 * MB,
  pixels: 60e6,
};

export const inMegabytes = (bytes: number): string => `${bytes / MB} MB`;

// How much of anything is read. Each is well above real use; the docs' table of limits is made from these.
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
  pictureBytes: 30 * MB,
  pixels: 60e6,
};

export const inMegabytes = (bytes: number): string => `${bytes / MB} MB`;

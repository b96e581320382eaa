/** A file to write. Its `ending` follows the document's name: ".html", "-png/01-title.png". */
export interface Output {
  format: string;
  ending: string;
  bytes: Buffer;
  /** A path in place of name and ending. It is made from the content, so documents can share the file. */
  sharedPath?: string;
}

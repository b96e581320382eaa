/** Told by a file's content, as its name may mislead. Nothing for Markdown and other plain text. */
export function formatOf(bytes: Buffer, path: string): "pdf" | "zip" | "old-office" | "html" | undefined {
  const head = bytes.toString("latin1", 0, 1024);
  if (/^\s{0,9}%PDF-/.test(head)) return "pdf";
  if (head.startsWith("PK\x03\x04")) return "zip";
  if (head.startsWith("\xD0\xCF\x11\xE0")) return "old-office";
  const isPage = /\.x?html?$/i.test(path)
    ? !/^\W{0,3}(?:---|\+\+\+)\r?\n/.test(head)
    : !/\.m(?:d|arkdown|dx)$/i.test(path) && /^[^\w<#]*<(?:!doctype html|html)[\s>]/i.test(head);
  return isPage ? "html" : undefined;
}

// A zip file (PKWARE's APPNOTE, 4.3), packed by Node's own zlib, which is many times faster than any in JavaScript.

/** Little-endian numbers, each with its length in bytes. */
function fields(...numbers: [value: number, length: 2 | 4][]): Buffer {
  const bytes = Buffer.alloc(numbers.length * 4);
  const end = numbers.reduce((at, [value, length]) => bytes.writeUIntLE(value, at, length), 0);
  return bytes.subarray(0, end);
}

const [VERSION, STORED, DEFLATED] = [20, 0, 8];
/** 2 January 1980, so that the same parts are the same bytes at any time. */
const DATE = (1 << 5) | 2;

/** The paths are ASCII. */
export function zipped(parts: [path: string, bytes: Buffer][]): Buffer {
  const { crc32, deflateRawSync } = process.getBuiltinModule("node:zlib");
  const [files, directory]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  for (const [path, bytes] of parts) {
    const method = /\.(?:png|jpeg|gif|xlsx)$/.test(path) ? STORED : DEFLATED;
    const [name, packed] = [Buffer.from(path), method === STORED ? bytes : deflateRawSync(bytes, { level: 5 })];
    const when = fields([VERSION, 2], [0, 2], [method, 2], [0, 2], [DATE, 2]);
    const sizes = fields([crc32(bytes), 4], [packed.length, 4], [bytes.length, 4], [name.length, 2], [0, 2]);
    const file = Buffer.concat([fields([0x04034b50, 4]), when, sizes, name, packed]);
    const place = fields([0, 2], [0, 2], [0, 2], [0, 4], [offset, 4]);
    directory.push(Buffer.concat([fields([0x02014b50, 4], [VERSION, 2]), when, sizes, place, name]));
    files.push(file);
    offset += file.length;
  }
  const listed = Buffer.concat(directory);
  const end = fields(
    [0x06054b50, 4],
    [0, 4],
    [parts.length, 2],
    [parts.length, 2],
    [listed.length, 4],
    [offset, 4],
    [0, 2],
  );
  return Buffer.concat([...files, listed, end]);
}

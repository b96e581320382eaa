import { installPrograms, installReaders } from "./readers.ts";

export default function setUp() {
  installReaders();
  installPrograms();
}

// A server that checks one brief again and again need not redo what an edit left alone.

let isOn = false;

/** Off by default: a single run would only pay for the keys. */
export function setRemembering(value: boolean): void {
  isOn = value;
}

/** Keeps what was last used, up to a count. A key must hold everything that its value depends on. */
export class Memory<Value> {
  private readonly values = new Map<string, Value>();

  /** `isAlwaysOn` is for what a single run asks for twice, as a draft does when it is checked. */
  constructor(
    private readonly most: number,
    private readonly isAlwaysOn: boolean = false,
  ) {}

  /** With no key, the value is made anew. */
  get(keyOf: () => string | undefined, make: () => Value): Value {
    const key = isOn || this.isAlwaysOn ? keyOf() : undefined;
    if (key === undefined) return make();
    const value = this.values.has(key) ? (this.values.get(key) as Value) : make();
    this.values.delete(key);
    this.values.set(key, value);
    if (this.values.size > this.most) this.values.delete(this.values.keys().next().value ?? "");
    return value;
  }
}

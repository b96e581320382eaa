// Arithmetic with + - * / and brackets. It is parsed and never executed.

export class FormulaError extends Error {}

const MAX_LENGTH = 500;

/** The value of a formula. `operand` gives the value of each number as written, or throws. */
export function evaluate(formula: string, operand: (written: string) => number): number {
  if (formula.length > MAX_LENGTH) throw new FormulaError(`it is longer than ${MAX_LENGTH} characters`);
  const normal = formula
    .replace(/[×·]|(?<=[\d\s)])x(?=[\s(]*[\d$€£])/g, "*")
    .replaceAll("÷", "/")
    .replace(/[−–]/g, "-");
  const tokens = normal
    .split(/([-+*/()])/)
    .map((token) => token.trim())
    .filter(Boolean);
  let next = 0;
  const take = (...symbols: string[]): string | undefined =>
    symbols.includes(tokens[next] ?? "") ? tokens[next++] : undefined;

  const sum = (): number => {
    let value = product();
    for (let sign = take("+", "-"); sign; sign = take("+", "-")) value += sign === "+" ? product() : -product();
    return value;
  };
  const product = (): number => {
    let value = factor();
    for (let sign = take("*", "/"); sign; sign = take("*", "/"))
      value = sign === "*" ? value * factor() : value / factor();
    return value;
  };
  const factor = (): number => {
    if (take("-")) return -factor();
    if (take("(")) {
      const value = sum();
      if (!take(")")) throw new FormulaError("a bracket is not closed");
      return value;
    }
    const token = tokens[next++];
    if (!token || /^[+*/)]$/.test(token)) throw new FormulaError("a number is missing");
    return operand(token);
  };

  const value = sum();
  if (next < tokens.length) throw new FormulaError(`"${tokens[next]}" is out of place`);
  if (!Number.isFinite(value)) throw new FormulaError("it divides by zero");
  return value;
}

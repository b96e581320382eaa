// The stand-in's document, and the two languages that change it. It refuses what Pencil is said to refuse.
import { runInNewContext } from "node:vm";

const TYPES = ["frame", "group", "rectangle", "ellipse", "polygon", "path", "text", "icon", "ref"];
const CHOICES = {
  layout: ["none", "vertical", "horizontal"],
  alignItems: ["start", "center", "end"],
  justifyContent: ["start", "center", "end", "space_between", "space_around"],
  textGrowth: ["auto", "fixed-width", "fixed-width-height"],
};

export function must(condition, complaint) {
  if (!condition) throw new Error(complaint);
}

const plain = (value) => JSON.parse(JSON.stringify(value));
const all = (node) => (node.children ?? []).flatMap((child) => [child, ...all(child)]);

export class Canvas {
  constructor({ variables = {}, children = [] }) {
    this.state = { variables, children, images: [], globals: {} };
  }

  find(id) {
    const node = all(this.state).find((one) => one.id === id);
    must(node, `No node has the id ${id}`);
    return node;
  }

  insert(parentId, given) {
    const node = plain(given);
    const parent = parentId === "document" ? this.state : this.find(parentId);
    must(parent === this.state || ["frame", "group"].includes(parent.type), `A ${parent.type} has no children`);
    must(parent !== this.state || [node.x, node.y].every(Number.isFinite), "A top-level node needs x and y");
    must(TYPES.includes(node.type), `Unknown type ${node.type}`);
    for (const key of ["id", "children", "margin", "wrap"]) must(!(key in node), `Unexpected property ${key}`);
    for (const [key, allowed] of Object.entries(CHOICES))
      must(!(key in node) || allowed.includes(node[key]), `${key} cannot be ${node[key]}`);
    for (const size of [node.width, node.height])
      must(
        typeof size !== "string" || /^(?:fill_container|fit_content)(?:\([\d.]+\))?$/.test(size),
        `Bad size ${size}`,
      );
    const { content: _content, name: _name, metadata: _metadata, ...style } = node;
    for (const [, name] of JSON.stringify(style).matchAll(/"\$([^"]*)"/g))
      must(this.state.variables[name], `Unknown variable ${name}`);
    node.id = `k${((all(this.state).length + 1) * 7919).toString(36)}`;
    parent.children = [...(parent.children ?? []), node];
    return node.id;
  }

  setVariables(variables, replace) {
    for (const [name, variable] of Object.entries(variables))
      must(name[0] !== "$" && variable.type && "value" in variable, `Bad variable ${name}`);
    this.state.variables = { ...(replace ? {} : this.state.variables), ...plain(variables) };
  }

  generate(id, type, prompt) {
    must(type === "ai" && typeof prompt === "string", "Bad request for an image");
    this.state.images.push({ name: this.find(id).name, prompt });
  }

  /** Pencil reports computed sizes, where the document may have only a rule. */
  boxes() {
    const size = (value) => (typeof value === "number" ? value : 900);
    return this.state.children.map(({ id, x, y, width, height }) => ({
      id,
      x,
      y,
      width: size(width),
      height: size(height),
    }));
  }

  atomically(work) {
    const before = structuredClone(this.state);
    try {
      return work();
    } catch (error) {
      this.state = before;
      throw error;
    }
  }

  /** One operation a line, with JSON for arguments. Bindings end with the call, unless the caller keeps them. */
  runLines(source, [insert, generate], canSetVariables, bindings = new Map()) {
    const lines = source.split(/[\n\r\u2028\u2029]/);
    must(lines.length <= 25, "More than 25 operations");
    bindings.set("document", "document");
    return lines.map((line) => {
      const [, variables] = /^SetVariables\((.*)\)$/.exec(line) ?? [];
      if (variables && canSetVariables) return this.setVariables(JSON.parse(variables));
      const [, binding, operation, first, rest] = /^(?:(\w+)=)?(\w+)\((\w+|"\w+"), (.*)\)$/.exec(line) ?? [];
      must([insert, generate].includes(operation), `Cannot read ${line}`);
      const id = first[0] === '"' ? JSON.parse(first) : bindings.get(first);
      must(id, `Unknown binding ${first}`);
      if (operation === generate) return this.generate(id, ...JSON.parse(`[${rest}]`));
      must(binding, "An insertion needs a binding");
      bindings.set(binding, this.insert(id, JSON.parse(rest)));
      return [binding, bindings.get(binding)];
    });
  }

  /** JavaScript in a fresh scope, of which only plain assignments are kept. */
  runScript(source, generatesByIdFirst) {
    const printed = [];
    let inserted = 0;
    const api = {
      document: "document",
      Insert: (parent, node) => {
        must(++inserted <= 25, "More than 25 operations");
        return this.insert(parent, node);
      },
      Get: (visit) =>
        this.boxes().flatMap((bounds) => {
          let skipped = false;
          const found = visit({ id: bounds.id }, { bounds, skipChildren: () => (skipped = true) });
          must(skipped, "The stand-in lays out only the top level");
          return found ?? [];
        }),
      GetVariables: () => ({ variables: plain(this.state.variables) }),
      SetVariables: (variables, replace) => this.setVariables(variables, replace),
      Generate: (a, b, prompt) => (generatesByIdFirst ? this.generate(a, b, prompt) : this.generate(b, a, prompt)),
      Print: (...values) => printed.push(values.join(" ")),
    };
    const scope = { ...structuredClone(this.state.globals), ...api };
    runInNewContext(`(() => {${source}\n})()`, scope, { timeout: 5000 });
    this.state.globals = plain(scope);
    return printed;
  }
}

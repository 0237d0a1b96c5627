import type { Place } from '../../base/messages/diagnostic';
import { remembered } from '../../base/remembered';

/** A piece of generated JavaScript. */
export type Js = string;

/** The one way by which a program's text enters generated code. */
export function quote(text: string): Js {
  return JSON.stringify(String(text)).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

export function numeral(value: number): Js {
  return `(${Number(value)})`;
}

export function list(items: readonly Js[]): Js {
  return `[${items.join(', ')}]`;
}

/** An object of the fields that are given. */
export function record(fields: Readonly<Record<string, Js | undefined>>): Js {
  const given = Object.entries(fields).filter(([, js]) => js !== undefined);
  return `{${given.map(([name, js]) => `${quote(name)}: ${js}`).join(', ')}}`;
}

export function closure(body: Js): Js {
  return `() => {\n${body}\n}`;
}

/**
 * The parts of a generated program that its commands share. Every name in it is made here from a counter, and all
 * that it calls is handed to it as a constant, so a program's own names never reach JavaScript.
 */
export class Script {
  /** A site is an index into these. The generated variable `at` holds the site that is running. */
  readonly places: Place[] = [];
  readonly constants: unknown[] = [];
  private readonly constantNames = new Map<unknown, Js>();
  private declarations: Js[] = [];
  private names = 0;

  fresh(prefix: string): Js {
    return prefix + this.names++;
  }

  /** Marks where the code that follows comes from. */
  at(place: Place): Js {
    return `at = ${this.places.push(place) - 1}`;
  }

  constant(value: unknown): Js {
    return remembered(this.constantNames, value, () => this.define(`constants[${this.constants.push(value) - 1}]`));
  }

  /** A value that is made once, before the program starts. */
  define(js: Js): Js {
    const name = this.fresh('k');
    this.declarations.push(`const ${name} = ${js};`);
    return name;
  }

  variable(initial: Js): Js {
    const name = this.fresh('v');
    this.declarations.push(`var ${name} = ${initial};`);
    return name;
  }

  call(callee: (...values: never[]) => unknown, ...values: readonly Js[]): Js {
    return `${this.constant(callee)}(${values.join(', ')})`;
  }

  property<Owner extends object>(owner: Owner, name: keyof Owner & string): Js {
    return `${this.constant(owner)}[${quote(name)}]`;
  }

  method<Owner extends object>(owner: Owner, name: keyof Owner & string, ...values: readonly Js[]): Js {
    return `${this.property(owner, name)}(${values.join(', ')})`;
  }

  /** The declarations made since the last call. */
  takeDeclarations(): Js {
    return this.declarations.splice(0).join('\n');
  }

  /** For code that is evaluated once and dropped, as the debugger's is: what it declares is forgotten afterwards. */
  isolated(generate: () => Js): Js {
    const known = this.constants.length;
    try {
      const body = generate();
      return `${this.takeDeclarations()}\n${body}`;
    } finally {
      this.declarations = [];
      for (const value of this.constants.slice(known)) this.constantNames.delete(value);
    }
  }
}

import type { Hollow, Instalment } from "../../compiler-worker/api";

/** Puts together a view that a worker sends in instalments. */
export class Assembly {
  private instalments: unknown[][] = [];

  take({ json }: Instalment): void {
    this.instalments.push(JSON.parse(json));
  }

  complete<View>({ unfilled, ...view }: Hollow<View>): View {
    const items = ([] as unknown[]).concat(...this.instalments);
    this.instalments = [];
    let next = 0;
    for (const { list, length } of unfilled) while (list.length < length) list.push(items[next++]);
    return view as View;
  }
}

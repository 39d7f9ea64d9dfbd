/** A recursive function whose frames are on the heap: it yields each call, and is sent that call's result. */
export interface Recursion<T> extends Generator<Recursion<T>, T, T> {}

/** `tick` is called for each call. */
export function recurse<T>(first: Recursion<T>, tick?: () => void): T {
  const waiting: Recursion<T>[] = [];
  let running = first;
  let step = running.next();
  for (;;) {
    if (step.done) {
      const caller = waiting.pop();
      if (!caller) return step.value;
      running = caller;
      step = running.next(step.value);
    } else {
      tick?.();
      waiting.push(running);
      running = step.value;
      step = running.next();
    }
  }
}

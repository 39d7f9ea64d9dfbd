import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { EngineClient } from "./client";

const REQUEST = { project: { files: [], main: "" }, views: [] };
const FINISHED = { type: "finished", phase: "run", outcome: { kind: "exit", status: 0 }, milliseconds: 1 };

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp(load = () => Promise.resolve()) {
  const workers = [];
  const onRestart = vi.fn();
  const client = new EngineClient(() => {
    const loading = load();
    loading.catch(() => {});
    const worker = {
      ready: () => loading,
      terminated: false,
      run(_request, listener) {
        worker.emit = listener;
        return new Promise((_, reject) => {
          worker.crash = reject;
        });
      },
      terminate() {
        worker.terminated = true;
      },
    };
    workers.push(worker);
    return worker;
  }, onRestart);
  async function run(budget = null) {
    const events = [];
    client.run(REQUEST, budget, (event) => events.push(event));
    await vi.advanceTimersByTimeAsync(0);
    return events;
  }
  return { client, workers, run, onRestart };
}

test("a worker that finishes is used again", async () => {
  const { workers, run } = setUp();
  for (let round = 0; round < 3; round++) {
    const events = await run(1000);
    workers[0].emit(FINISHED);
    await vi.advanceTimersByTimeAsync(5000);
    expect(events).toEqual([FINISHED]);
  }
  expect(workers.map(({ terminated }) => terminated)).toEqual([false, false]);
});

test("Stop takes effect without waiting for the worker, and the spare takes over", async () => {
  const { client, workers, run } = setUp();
  const stopped = await run();
  client.stop();
  expect(stopped).toEqual([{ type: "interrupted", reason: { kind: "stopped" } }]);
  expect(workers[0].terminated).toBe(true);
  const next = await run();
  workers[1].emit(FINISHED);
  expect(next).toEqual([FINISHED]);
});

test("a late result of a superseded run reaches no one", async () => {
  const { workers, run } = setUp();
  const older = await run();
  const newer = await run();
  workers[0].emit(FINISHED);
  expect({ older, newer }).toEqual({ older: [], newer: [] });
});

test("the budget starts once the worker has loaded", async () => {
  const { run } = setUp(() => new Promise((resolve) => setTimeout(resolve, 5000)));
  const events = await run(1000);
  await vi.advanceTimersByTimeAsync(5999);
  expect(events).toEqual([]);
  await vi.advanceTimersByTimeAsync(1);
  expect(events).toEqual([{ type: "interrupted", reason: { kind: "overBudget", milliseconds: 1000 } }]);
});

test("a run without a budget goes on", async () => {
  const events = await setUp().run(null);
  await vi.advanceTimersByTimeAsync(3_600_000);
  expect(events).toEqual([]);
});

test("a worker that breaks is reported, and the next run gets a new one", async () => {
  const { workers, run } = setUp();
  const events = await run();
  workers[0].crash(new Error("Out of memory"));
  await vi.advanceTimersByTimeAsync(0);
  expect(events).toEqual([{ type: "interrupted", reason: { kind: "crashed", message: "Out of memory" } }]);
  const next = await run();
  workers[2].emit(FINISHED);
  expect(next).toEqual([FINISHED]);
});

test("a worker that cannot load is tried once more, and a later run is not held up by the old failure", async () => {
  let online = false;
  const { workers, run, onRestart } = setUp(async () => {
    if (!online) throw new Error("Not loaded");
  });
  expect(await run()).toEqual([{ type: "interrupted", reason: { kind: "crashed", message: "Not loaded" } }]);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, true, false]);
  expect(onRestart).not.toHaveBeenCalled();
  online = true;
  const next = await run();
  workers[3].emit(FINISHED);
  expect(next).toEqual([FINISHED]);
  expect(onRestart).toHaveBeenCalledOnce();
});

test("waiting for input spends no budget, and stopping then keeps the worker", async () => {
  const { client, workers, run } = setUp();
  const events = await run(1000);
  workers[0].emit({ type: "waiting", journal: {} });
  await vi.advanceTimersByTimeAsync(5000);
  client.stop();
  expect(events.at(-1)).toEqual({ type: "interrupted", reason: { kind: "stopped" } });
  expect(workers[0].terminated).toBe(false);
});

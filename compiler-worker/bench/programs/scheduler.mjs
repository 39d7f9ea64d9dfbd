// A task scheduler: tasks of four kinds pass messages through linked queues, in many small method calls.

const STEPS = 6000000;
const LINES = 5;

class Message {
  constructor(value) {
    this.value = value;
    this.next = null;
  }
}

class Queue {
  constructor() {
    this.head = null;
    this.tail = null;
  }

  isEmpty() {
    return this.head === null;
  }

  put(item) {
    item.next = null;
    if (this.isEmpty()) this.head = item;
    else this.tail.next = item;
    this.tail = item;
  }

  take() {
    const item = this.head;
    this.head = item.next;
    return item;
  }
}

class Task {
  constructor(scheduler, priority, target) {
    this.scheduler = scheduler;
    this.priority = priority;
    this.target = target;
    this.inbox = new Queue();
    this.waiting = 1;
    this.next = null;
  }

  deliver(message) {
    this.inbox.put(message);
    if (this.waiting === 1) {
      this.waiting = 0;
      this.scheduler.makeReady(this);
    }
  }

  step() {
    this.handle(this.inbox.take());
    if (this.inbox.isEmpty()) this.waiting = 1;
    else this.scheduler.makeReady(this);
  }

  handle(message) {
    this.target.deliver(message);
  }
}

class Source extends Task {
  constructor(scheduler, seed) {
    super(scheduler, 2, null);
    this.seed = seed;
  }

  handle(message) {
    this.seed = (this.seed * 75 + 74) % 65537;
    this.target.deliver(new Message((this.seed + message.value) % 4096));
  }
}

class Router extends Task {
  constructor(scheduler, target, other) {
    super(scheduler, 1, target);
    this.other = other;
  }

  handle(message) {
    if (message.value % 3 === 0) this.other.deliver(message);
    else super.handle(message);
  }
}

class Worker extends Task {
  handle(message) {
    message.value = (message.value * 5 + this.priority) % 4096;
    super.handle(message);
  }
}

class Sink extends Task {
  handle(message) {
    this.scheduler.record(message.value);
    this.target.deliver(message);
  }
}

class Scheduler {
  constructor() {
    this.ready = [new Queue(), new Queue(), new Queue()];
    this.delivered = 0;
    this.checksum = 0;
  }

  makeReady(task) {
    this.ready[task.priority].put(task);
  }

  record(value) {
    this.delivered += 1;
    this.checksum = (this.checksum * 31 + value) % 1000003;
  }

  nextTask() {
    for (const queue of this.ready) {
      if (!queue.isEmpty()) return queue.take();
    }
    return null;
  }

  run(steps) {
    for (let left = steps; left > 0; left--) {
      const task = this.nextTask();
      if (task === null) break;
      task.step();
    }
  }
}

function main() {
  const scheduler = new Scheduler();
  for (let line = 0; line < LINES; line++) {
    const source = new Source(scheduler, line + 1);
    const sink = new Sink(scheduler, 2, source);
    source.target = new Router(scheduler, new Worker(scheduler, 0, sink), new Worker(scheduler, 1, sink));
    for (let value = 0; value < 3; value++) source.deliver(new Message(value));
  }
  scheduler.run(STEPS);
  console.log(`delivered ${scheduler.delivered}`);
  console.log(`checksum ${scheduler.checksum}`);
}

main();

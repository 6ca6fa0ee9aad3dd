const budget = 1000;
let deadline: number | undefined;

/** Throws once loops have kept the event loop from turning for a second, and until it turns. */
export function checkLoop(): void {
  if (deadline === undefined) {
    deadline = Date.now() + budget;
    // A message, since timers are slowed in a frame that is out of sight.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      deadline = undefined;
      port1.close();
    };
    port2.postMessage(null);
  } else if (Date.now() > deadline) {
    throw new RangeError(`Stopped a loop that ran for more than ${budget / 1000} s.`);
  }
}

import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";

interface Response {
  request_seq?: number;
  success: boolean;
  message?: string;
  body?: unknown;
}

/** Speaks to tsserver as VS Code does. It finds plugins in the packages of `root`. */
export class TsserverClient {
  readonly child: ChildProcess;
  private readonly waiting = new Map<number | undefined, (response: Response) => void>();
  private sequence = 0;

  constructor(root: string, args: string[] = []) {
    const options = [
      "--useNodeIpc",
      "--disableAutomaticTypingAcquisition",
      "--pluginProbeLocations",
      root,
    ];
    this.child = fork(
      join(root, "node_modules/typescript/lib/tsserver.js"),
      [...options, ...args],
      { execArgv: [] },
    );
    this.child.on("message", (response: Response) =>
      this.waiting.get(response.request_seq)?.(response),
    );
    this.child.on("exit", () => {
      for (const settle of this.waiting.values())
        settle({ success: false, message: "tsserver has ended." });
    });
  }

  async request<Body>(command: string, args: object): Promise<Body> {
    const seq = ++this.sequence;
    const { success, message, body } = await new Promise<Response>((resolve) => {
      this.waiting.set(seq, resolve);
      this.child.send({ seq, type: "request", command, arguments: args });
    });
    if (!success && message !== "No content available.") throw new Error(`${command}: ${message}`);
    return body as Body;
  }

  async stop(): Promise<void> {
    if (!this.child.connected) return;
    this.child.send({ seq: 0, type: "request", command: "exit" });
    await once(this.child, "exit");
  }
}

// Hands calls to a worker process. That keeps the server answering, lets a call be stopped at any point, and gives
// memory back, which the drawing engine does not.
import { type ChildProcess, fork } from "node:child_process";
import { packageFile } from "../base/package-files.ts";
import { failureOf } from "../verbs/result.ts";
import { type Job, type Reply, replyOf, type WorkerMessage } from "./worker.ts";

/** A worker that has grown past this is replaced. */
const MOST_MEGABYTES = 400;
const GRACE_MILLISECONDS = 2000;

export class Queue {
  private worker?: ChildProcess;
  private last: Promise<unknown> = Promise.resolve();

  /** Rejects only when the call is cancelled. */
  run(job: Job, signal: AbortSignal, onStep: (step: string) => void): Promise<Reply> {
    const turn = this.last.then(() => this.start(job, signal, onStep));
    this.last = turn.catch(() => {});
    return turn;
  }

  stop(): void {
    const { worker } = this;
    this.worker = undefined;
    worker?.kill();
    setTimeout(() => worker?.kill("SIGKILL"), GRACE_MILLISECONDS).unref();
  }

  private spawn(): ChildProcess {
    // Whatever it prints goes to standard error, so that standard output carries only the protocol.
    const worker = fork(packageFile("scripts", "briefsmith.mjs"), ["mcp-worker"], {
      stdio: ["ignore", 2, 2, "ipc"],
      execArgv: [],
    });
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    return worker.on("exit", forget).on("error", forget);
  }

  private start(job: Job, signal: AbortSignal, onStep: (step: string) => void): Promise<Reply> {
    signal.throwIfAborted();
    this.worker ??= this.spawn();
    const { worker } = this;
    return new Promise((resolve, reject) => {
      const finish = (settle: () => void): void => {
        worker.off("message", onMessage).off("exit", onEnd).off("error", onEnd);
        signal.removeEventListener("abort", onAbort);
        settle();
      };
      const onMessage = (message: WorkerMessage): void => {
        if ("step" in message) onStep(message.step);
        else {
          if (message.megabytes > MOST_MEGABYTES) this.stop();
          finish(() => resolve(message.reply));
        }
      };
      const onEnd = (): void => {
        const result = failureOf(new Error(`the process that ran ${job.tool} ended`));
        finish(() => resolve(replyOf({ result, lines: [result.e] })));
      };
      const onAbort = (): void => {
        this.stop();
        finish(() => reject(signal.reason));
      };
      worker.on("message", onMessage).on("exit", onEnd).on("error", onEnd).send(job);
      signal.addEventListener("abort", onAbort);
    });
  }
}

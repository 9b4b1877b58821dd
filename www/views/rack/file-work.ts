// The long work on the user's files. Its results are kept for as long as their import stays the same.
import { sampleList, sampleTraffic } from "#full";
import type { Import, JobOutput } from "../../background/jobs";
import { importOf } from "../../bin-list/import";
import { NO_ANSWERS } from "../../bin-list/saved-answers";
import { UserFiles } from "../../bin-list/user-files";
import type { Computation } from "../../computed";
import type { Keeper } from "../../keeper";
import type { Job } from "../../slices";
import { message } from "../../text";

type ImportJob = "planList" | "readLog" | "replayLog";

export class FileWork {
  readonly plan: Computation<Import, JobOutput<"planList">>;
  readonly log: Computation<Import, JobOutput<"readLog">>;
  readonly replay: Computation<Import, JobOutput<"replayLog">>;
  /** These two take the form's inputs, and show a made-up file until the user brings one. */
  readonly examplePlan: Computation<Uint8Array, JobOutput<"planList">>;
  readonly exampleReplay: Computation<Uint8Array, JobOutput<"replayLog">>;
  /** Writes a file, or prints. */
  readonly saving: Computation<{ input: Import; save(job: Job): Promise<void> }, void>;

  constructor(keeper: Keeper) {
    const { background } = keeper.keep(UserFiles);
    const importing = <Name extends ImportJob>(name: Name): Computation<Import, JobOutput<Name>> =>
      keeper.computation((input: Import, job) => {
        job.progress?.(message("opening"), 0);
        return background.run(name, input as never, job);
      });
    this.plan = importing("planList");
    this.log = importing("readLog");
    this.replay = importing("replayLog");
    let bins: Blob | undefined;
    let log: Blob | undefined;
    this.examplePlan = keeper.computation((inputs: Uint8Array, job) => {
      bins ??= new Blob([sampleList()]);
      return background.run("planList", importOf({ bins }, NO_ANSWERS, inputs), job);
    });
    this.exampleReplay = keeper.computation((inputs: Uint8Array, job) => {
      // Without bins, the sample fits any aisle.
      log ??= new Blob([sampleTraffic(false)]);
      return background.run("replayLog", importOf({ log }, NO_ANSWERS, inputs), job);
    });
    this.saving = keeper.computation(({ save }, job) => {
      job.progress?.(message("saving-file"), 0.5);
      return save({ signal: job.signal });
    });
  }
}

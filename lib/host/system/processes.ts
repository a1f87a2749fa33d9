import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

export interface RunningProcess {
  /** Tells this process from a later one that is given the same id. */
  readonly started: string;
  readonly command: string;
}

function fromProc(pid: number): RunningProcess | null {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    // The fields after the program's name, which may itself hold spaces and brackets.
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    if (fields[0] === "Z") return null;
    const boot = readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim();
    const command = readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ");
    return { started: `${boot} ${fields[19]}`, command };
  } catch {
    return null;
  }
}

function fromPs(pid: number): RunningProcess | null {
  const env = { ...process.env, LC_ALL: "C", TZ: "UTC" };
  const column = (name: string) =>
    spawnSync("ps", ["-ww", "-o", `${name}=`, "-p", String(pid)], { encoding: "utf8", env }).stdout?.trim();
  const started = column("lstart");
  return started ? { started, command: column("command") } : null;
}

/** The process with this id, or null if there is none. */
export function findProcess(pid: number): RunningProcess | null {
  if (!Number.isInteger(pid) || pid <= 0) return null;
  return process.platform === "linux" ? fromProc(pid) : fromPs(pid);
}

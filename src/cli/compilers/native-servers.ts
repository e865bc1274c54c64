import type * as Files from "typescript-7.1/fs";
import type * as Api from "typescript-7.1/sync";
import type { Overlay } from "./project.js";

const CALLBACKS = [
  "directoryExists",
  "fileExists",
  "getAccessibleEntries",
  "realpath",
  "stat",
  "writeFile",
  "removeFile",
];

/** What 7.0 has in place of `createSnapshot`. It keeps a project open, and its files as read, until it is told otherwise. */
interface OlderApi {
  updateSnapshot(given: object): Api.Snapshot;
}

export interface Opened {
  api: Api.API;
  snapshot: Api.Snapshot;
  release(): void;
}

/** The processes of one TypeScript 7: one that reads the disk, and one that asks us for each file. Both stay alive. */
export class NativeServers {
  private onDisk: Api.API | undefined;
  private overlaid: Api.API | undefined;
  private overlay: Overlay | undefined;
  /** A process keeps a file parsed only while a snapshot has it, so the last one stays until the next is made. */
  private readonly released = new Map<Api.API, Api.Snapshot>();
  private readonly isOlder: boolean;

  constructor(
    private readonly module: typeof Api,
    private readonly serverFS: typeof Files.serverFS | undefined,
  ) {
    this.isOlder = !("createSnapshot" in module.API.prototype);
  }

  private readingDisk = (): Api.API => (this.onDisk ??= new this.module.API({ cwd: process.cwd() }));

  /** 7.0 falls back on the disk for a callback that is missing, or gives nothing. 7.1 must be told to. */
  private askingUs(): Api.API {
    const { serverFS } = this;
    const others = Object.fromEntries(serverFS ? CALLBACKS.map((name) => [name, serverFS.useOS]) : []);
    const callbacks = { ...others, readFile: (name: string) => this.overlay?.get(name) ?? serverFS?.useOS };
    return new this.module.API({ cwd: process.cwd(), fs: callbacks as unknown as Files.FileSystemCallbacks });
  }

  parse = (config: string): ReturnType<Api.API["parseConfigFile"]> => this.readingDisk().parseConfigFile(config);

  snapshotOf(config: string, overlay: Overlay | undefined): Opened {
    this.overlay = overlay;
    if (this.isOlder) return this.olderSnapshotOf(config);
    const api = overlay ? (this.overlaid ??= this.askingUs()) : this.readingDisk();
    const snapshot = api.createSnapshot({ openProjects: [config] });
    const dropLast = (): void => {
      this.released.get(api)?.dispose();
      this.released.delete(api);
    };
    dropLast();
    return { api, snapshot, release: () => (dropLast(), void this.released.set(api, snapshot)) };
  }

  private olderSnapshotOf(config: string): Opened {
    const api = this.overlay ? this.askingUs() : this.readingDisk();
    const older = api as unknown as OlderApi;
    const snapshot = older.updateSnapshot({ openProjects: [config] });
    const release = (): void => {
      if (api !== this.onDisk) return api.close();
      snapshot.dispose();
      older.updateSnapshot({ closeProjects: [config] }).dispose();
    };
    return { api, snapshot, release };
  }

  /** From 7.1 on, each snapshot reads the disk afresh. */
  refresh(): void {
    if (this.isOlder) this.close();
  }

  close(): void {
    for (const api of [this.onDisk, this.overlaid]) api?.close();
    this.onDisk = this.overlaid = undefined;
    this.released.clear();
  }
}

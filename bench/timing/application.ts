import type { Setup } from "../../conformance/support/variants.js";
import type { Workspace } from "../../conformance/support/workspace.js";
import { generatedSetup } from "./array-heavy.js";

/**
 * Calls in about the shares that they have in ten applications of conformance/applications, counted by
 * name over 940,000 lines: `get`, `push`, `set`, `map` and `add` lead, and `at`, `concat` and `reduce`
 * are one in 200 each. So that those three still show, every second module has them. Nothing is tuned on it.
 */
const applicationModule = (n: number): string => `
type Status${n} = "idle${n}" | "busy${n}" | "gone${n}";
interface Peer${n} { id: string; status: Status${n}; tracks: Track${n}[]; label${n}?: string }
interface Track${n} { sid: string; muted: boolean; bitrate${n}: number }
type Listener${n} = (peer: Peer${n}) => void;

export class Room${n} {
  private peers = new Map<string, Peer${n}>();
  private tracks = new Map<string, Track${n}[]>();
  private timers = new Map<Peer${n}, number>();
  private listeners = new Set<Listener${n}>();
  private queue: Peer${n}[] = [];
  private log: string[] = [];

  join(peer: Peer${n}, listener: Listener${n}) {
    if (!this.peers.has(peer.id)) this.queue.push(peer);
    this.peers.set(peer.id, peer);
    this.timers.set(peer, (this.timers.get(peer) ?? 0) + 1);
    this.listeners.add(listener);
    this.log.push(peer.id);
    this.listeners.forEach((each) => each(peer));
  }

  publish(id: string, given: Track${n} | Track${n}[]) {
    const own = this.tracks.get(id) ?? [];
    own.push(...(Array.isArray(given) ? given : [given]));
    this.tracks.set(id, own);
    this.peers.get(id)?.tracks.push(own[0]);
    this.log.push(own.map((track) => track.sid).join(", "));
    return this.tracks.get(id)?.find((track) => !track.muted);
  }

  leave(peer: Peer${n}, listener: Listener${n}) {
    this.queue.splice(this.queue.indexOf(peer), 1);
    this.peers.delete(this.peers.get(peer.id)?.id ?? "");
    if (this.listeners.has(listener)) this.listeners.delete(listener);
    this.timers.set(peer, this.timers.get(peer) ?? 0);
    this.log.push(this.peers.get(peer.id)?.status ?? "");
  }

  async report(wanted: Status${n}[], send: (peer: Peer${n}) => Promise<boolean>) {
    const peers = Array.from(this.peers.values()).filter((peer) => wanted.includes(peer.status));
    const seen = new Set(${n % 2 ? "this.peers.keys()" : "peers.map((peer) => peer.id)"});
    const rates = new Map<string, number>();
    const statuses = new Set<Status${n}>();
    for (const peer of peers.slice(1).sort((left, right) => left.id.localeCompare(right.id))) {
      statuses.add(peer.status);
      seen.add(peer.id).add(peer.label${n} ?? "");
      rates.set(peer.id, rates.get(peer.id) ?? this.tracks.get(peer.id)?.length ?? 0);
      this.queue.push(peer);
    }
    const live = peers.map((peer) => peer.tracks.filter((track) => track.bitrate${n} > 0));
    const sent = await Promise.all(peers.map(send));
    const rare = [${n % 2 ? "sent.length" : "this.queue.at(-1), peers.concat(this.queue), peers.reduce((sum, peer) => sum + peer.tracks.length, 0)"}];
    return { live, rates, rare, failed: sent.some((each) => !each) };
  }
}
`;

export const applicationSetup = (workspace: Workspace): Setup =>
  generatedSetup(workspace, "application", 32, applicationModule);

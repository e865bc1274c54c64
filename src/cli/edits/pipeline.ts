// The one way to an edit of a user's source: something proposes, this verifies, and `apply.ts` writes.
import path from "node:path";
import type { Compilers, Project } from "../compilers/compilers.js";
import type { Overlay } from "../compilers/project.js";
import { OUTSIDE, ownerOf } from "../io/repository.js";
import type { FileEdit, Request } from "../worker/protocol.js";
import { edited, type Proposal, type Replacement } from "./proposal.js";
import { protectorOf } from "./protected.js";
import { type Audience, audienceOf } from "./readers.js";
import { type Standard, Verifier } from "./verifier.js";

const PROTECTED = "the edit would fall in generated output, a dependency or an ignored file";

export interface Round<Each extends Proposal> {
  proposals: Each[];
  /** The texts of the files that they edit. */
  texts: Overlay;
  /** Every source file of the projects. */
  sources: string[];
  complete?(chosen: Each[]): Replacement[];
}

/** Gathers edits round by round. It writes nothing. */
export class Pipeline {
  /** The text of each file after the edits so far. */
  readonly overlay = new Map<string, string>();
  /** Why each proposal that was left out was. */
  readonly refusals = new Map<Proposal, string>();
  private readonly originals = new Map<string, string>();
  private audience: Audience | undefined;

  constructor(
    private readonly projects: Project[],
    private readonly request: Request,
    private readonly compilers: Compilers,
    private readonly standard: Standard,
    private readonly progress: (text: string) => void,
  ) {}

  /** Takes on those of the proposals that are shown to do no harm, and returns them. */
  async verify<Each extends Proposal>({ proposals, texts, sources, complete }: Round<Each>): Promise<Each[]> {
    const { projects, request, overlay, refusals, standard } = this;
    if (proposals.length === 0) return [];
    // An estimate, for `compare`, asks only the projects themselves.
    const isQuick = request.ownConfigs !== undefined;
    this.progress("the projects that read the files to edit");
    const { readers, blindTo, uncompiledReaderOf } = (this.audience ??= await audienceOf(
      sources,
      projects,
      isQuick ? undefined : this.compilers,
    ));
    const isProtected = protectorOf(projects, request.ignore);
    const isOwn = ownerOf(request.homes ?? projects.map(({ config }) => path.dirname(config)));
    const allowed = proposals.filter((proposal) => {
      const files = [...new Set(proposal.replacements.map(({ file }) => file))];
      const seenIn = proposal.isExported ? [...files, ...proposal.touched.keys()] : [];
      // A removal changes no type, but whoever compiles the file itself may need what was removed.
      const blind = [...seenIn.map(blindTo), ...(standard === "same-types" ? files.map(uncompiledReaderOf) : [])].find(
        Boolean,
      );
      if (!files.every(isOwn)) refusals.set(proposal, `the edit would fall in a file ${OUTSIDE}`);
      else if (files.some((file) => isProtected(file, texts.get(file)!))) refusals.set(proposal, PROTECTED);
      else if (blind) refusals.set(proposal, `${blind} may use what it changes, and could not be checked`);
      return !refusals.has(proposal);
    });
    const attempt = { readers, standard, texts, accepted: new Map(overlay), scratch: request.scratch! };
    this.progress(`${allowed.length} edits: asking the compiler`);
    const verifier = new Verifier({ ...attempt, complete: complete && ((chosen) => complete(chosen as Each[])) });
    const confirmed = verifier.confirm(allowed, isQuick) as Each[];
    for (const [proposal, reason] of verifier.refusals) refusals.set(proposal, reason);
    for (const [file, text] of edited(texts, verifier.replacementsOf(confirmed))) {
      if (!this.originals.has(file)) this.originals.set(file, texts.get(file)!);
      overlay.set(file, text);
    }
    return confirmed;
  }

  files = (): FileEdit[] =>
    [...this.originals].map(([file, before]) => ({ file, before, after: this.overlay.get(file)! }));
}

/** How often each reason was given. */
export function countReasons(reasons: string[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const reason of reasons) counts[reason] = (counts[reason] ?? 0) + 1;
  return counts;
}

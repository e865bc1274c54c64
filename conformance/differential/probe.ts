import { type Relation, type Subject, SUBJECTS, TYPE_PARAMETERS } from "./subjects.js";

/** One call, with labels for what it tries. Kinds are told by the labels, never by the text. */
export interface Probe {
  method: string;
  /** The label of the receiver's type. */
  receiver: string;
  element: string;
  sort: Subject["sort"];
  /** The label of the statement. */
  form: string;
  relation?: Relation;
  /** What stands for VALUE, as its subject has it. */
  value?: string;
  /** For an argument that takes its type from its context: how it is written, and what is done with the result. */
  argument?: string;
  use?: string;
  /** One line of TypeScript. */
  code: string;
}

/**
 * Statements to cross with every subject and receiver. In them `it` is the receiver, `E` the
 * element type and METHOD each method. One that names VALUE is crossed with the subject's values.
 */
export interface Family {
  methods: string[];
  receivers: Record<string, string>;
  forms: Record<string, string>;
  /** The element types to use, where not all suit. */
  elements?: string[];
}

export function probesOf({ methods, receivers, forms, elements }: Family): Probe[] {
  const subjects = SUBJECTS.filter(({ element }) => elements?.includes(element) ?? true);
  return methods.flatMap((method) =>
    Object.entries(receivers).flatMap(([receiver, type]) =>
      Object.entries(forms).flatMap(([form, statement]) =>
        subjects.flatMap((subject) =>
          variantsOf(subject, type, statement.replaceAll("METHOD", method)).map((variant) => ({
            method,
            receiver,
            form,
            element: subject.element,
            sort: subject.sort,
            ...variant,
          })),
        ),
      ),
    ),
  );
}

function variantsOf(
  subject: Subject,
  receiver: string,
  statement: string,
): Pick<Probe, "relation" | "value" | "code">[] {
  const line = (parameters: string, body: string): string =>
    `${TYPE_PARAMETERS}(it: ${receiver}${parameters}) => { ${body}; };`.replace(/\bE\b/g, `(${subject.element})`);
  if (!statement.includes("VALUE")) return [{ code: line("", statement) }];
  return Object.entries(subject.values).flatMap(([relation, values]) =>
    values.map((value) => ({
      relation: relation as Relation,
      value,
      code: value.startsWith(":")
        ? line(`, value: ${value.slice(1)}`, statement.replaceAll("VALUE", "value"))
        : line("", statement.replaceAll("VALUE", value)),
    })),
  );
}

import { InvalidArgumentError } from "commander";

/** A commander parser for a comma-separated choice among `allowed`. */
export function listOf<Name extends string>(allowed: readonly Name[]): (text: string) => Name[] {
  return (text) =>
    text.split(",").map((given) => {
      const name = allowed.find((each) => each === given);
      if (!name) throw new InvalidArgumentError(`"${given}" is not one of: ${allowed.join(", ")}.`);
      return name;
    });
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Expected a whole number above zero.");
  return Number(text);
}

/** Runs a command's body, and turns a failure into one line and a non-zero exit. */
export async function runCommand(body: () => Promise<void>): Promise<void> {
  try {
    await body();
  } catch (error) {
    console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}

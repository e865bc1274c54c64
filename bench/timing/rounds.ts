/**
 * Runs every arm once a round, and returns the samples by arm. The first arm is the baseline: it
 * runs in the middle, and the order turns round each time, so that drift favours no arm.
 */
export async function inRounds<Arm, Sample>(
  arms: Arm[],
  rounds: number,
  label: string,
  run: (arm: Arm) => Promise<Sample>,
): Promise<Sample[][]> {
  const others = arms.map((_, at) => at).slice(1);
  const order = others.toSpliced(others.length >> 1, 0, 0);
  const samples = arms.map((): Sample[] => []);
  for (let round = 0; round < rounds; round++) {
    process.stderr.write(round === 0 ? `${label} ` : "");
    for (const at of round % 2 === 0 ? order : order.toReversed()) samples[at]!.push(await run(arms[at]!));
    process.stderr.write(round === rounds - 1 ? ".\n" : ".");
  }
  return samples;
}

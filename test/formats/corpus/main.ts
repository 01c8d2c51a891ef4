// Scores the importer on the corpus. The architecture page says how to use it.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { pointsOf, weightOf } from '../../../src/formats/proposal.ts';
import { edgeCount } from '../../../src/graph/graph.ts';
import { generatedFiles, LABELLED_FILES } from './files.ts';
import { fit, readingsOf, weighed, worthOfSigns } from './fit.ts';
import { fallsShort, outcomeOf, OUTCOMES, withRecord, writeRecord } from './outcomes.ts';

const FITTING_STEPS = 5000;
const SWITCH = { type: 'boolean' };
const { values: flags, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: { fit: SWITCH, record: SWITCH, signs: SWITCH, seed: { type: 'string' } },
});

function explain(text) {
  for (const reading of readingsOf(text)) {
    const { format, options, graph, complaint, doubts } = reading;
    const result = graph
      ? `${graph.neighbours.length} × ${graph.offline}, ${edgeCount(graph)} edges`
      : complaint;
    console.log(
      `${pointsOf(reading).toFixed(1).padStart(5)} ${format} ${JSON.stringify(options ?? {})}: ${result}`,
    );
    console.log(`      ${doubts.map((doubt) => `${doubt.sign} ${weightOf(doubt).toFixed(1)}`).join(', ')}`);
  }
}

function tally(files) {
  const counts = { right: 0, asked: 0, refused: 0, 'wrong with a note': 0, 'wrong in silence': 0 };
  for (const outcome of files) counts[OUTCOMES[outcome].column]++;
  return counts;
}

function score(files) {
  const scored = files.map((file) => ({ ...file, outcome: outcomeOf(file) }));
  const [labelled, generated] = [true, false].map((is) =>
    scored.filter(({ allowed }) => Boolean(allowed) === is),
  );
  if (flags.record) writeRecord(generated);
  const short = (flags.record ? labelled : scored).filter((file) => fallsShort(file, file.outcome));
  for (const { kind, text, before, outcome } of short)
    console.log(
      `${kind}: ${before ? `${before} → ` : ''}${outcome}: ${text.trimEnd().replaceAll('\n', ' / ').slice(0, 150)}`,
    );
  console.table({
    labelled: tally(labelled.map(({ outcome }) => outcome)),
    generated: tally(generated.map(({ outcome }) => outcome)),
    'as recorded': tally(generated.flatMap(({ before }) => before ?? [])),
  });
  console.log(`${short.length} files miss their mark, or do worse than recorded.`);
  process.exitCode = Number(short.length > 0);
}

if (flags.seed && (flags.fit || flags.record))
  throw new Error('Files from another seed are only for scoring.');
const files = [
  ...LABELLED_FILES,
  ...(flags.seed ? generatedFiles(Number(flags.seed)) : withRecord(generatedFiles())),
];
if (paths.length > 0) for (const path of paths) explain(readFileSync(path, 'utf8'));
else {
  const corpus = flags.fit || flags.signs ? weighed(files) : null;
  if (flags.fit) fit(corpus, FITTING_STEPS);
  if (flags.signs) console.table(worthOfSigns(corpus).sort((a, b) => a.worth - b.worth));
  score(files);
}

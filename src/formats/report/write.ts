import { writeAtomically } from '../io/output.ts';
import { drawHistogram, drawKey } from './charts.ts';
import type { ReportDocument, Section } from './document.ts';
import { type Markup, markup } from './markup.ts';
import { drawPictures } from './pictures.ts';

// The series differ in dash as well as in colour, for grey printers and colour-blind readers.
const STYLE = markup`
body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; font: 14px/1.45 system-ui, sans-serif; color: #1c2429; background: #fff; overflow-wrap: anywhere }
h1 { font-size: 1.6em; margin: 0 } h2 { font-size: 1.15em; margin: 1.6em 0 .5em; break-after: avoid }
.verdict { font-size: 1.15em; padding: .6em 1em; border-left: 4px solid #0072b2; background: #eef5fa }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .2em 1.5em; margin: 0 } dt, .note { color: #505c64 } dd { margin: 0 } code span { display: inline-block }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .15em .6em; text-align: right; border-bottom: 1px solid #e1e6e9 }
tbody th { text-align: left; font-weight: normal } th[colspan] { font-weight: 600; padding-top: .9em; border-color: #8b979e }
tbody, .row, section { break-inside: avoid } .best { font-weight: 700; background: #e6f3ec }
.row { display: flex; gap: .6em; margin-bottom: .6em } .row > * { flex: 1; min-width: 0; margin: 0 } figcaption { font-weight: 600 }
.plan { display: block; border: 1px solid #cfd6da } path { fill: none }
.edges { stroke: #33424a } .own { stroke: #d55e00 } .inset { stroke: #000; stroke-width: 2 } .halo { stroke: #fff; stroke-width: 6 }
text { font-size: 11px; text-anchor: middle; fill: #505c64 } .count { text-anchor: end } .axis { stroke: #8b979e }
.grid { stroke: #e1e6e9 } .series { stroke: #1c2429; stroke-width: 1.4 } .delaunay { stroke: #0072b2; stroke-width: 2.6 }
.greedy { stroke: #d55e00; stroke-dasharray: 6 3 } .minmax { stroke-dasharray: 1.5 3 } .imported { stroke: #d6a1c7; stroke-width: 5 }
.key { margin-right: 1.5em; white-space: nowrap } .key svg { width: 30px; margin-right: .4em }
@page { margin: 15mm } @media print { body { margin: 0; font-size: 10pt; print-color-adjust: exact } }
`;

/** One file, with no script and nothing to fetch. Its policy tells the browser to allow neither. */
export async function writeHtmlReport(path: string, report: ReportDocument): Promise<void> {
  const { title, verdict, facts, command, contenders, table, histograms, planUnit, notes, warnings } = report;
  const names = contenders.map(({ name }) => name);
  const page = markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: mesh comparison</title>
<style>${STYLE}</style>
</head>
<body><main>
<h1>${title}: mesh comparison</h1>
<p class="verdict">${verdict}</p>
<h2>Inputs and recipe</h2>
<dl>${facts.map(([label, text]) => markup`<dt>${label}</dt><dd>${text}</dd>`)}<dt>Recipe</dt><dd><code>${command.split(' ').map((word) => markup`<span>${word}</span> `)}</code></dd></dl>
<section><h2>Meshes</h2>${meshes(report)}</section>
<h2>Figures</h2>
<table><thead><tr><td></td>${names.map((name) => markup`<th scope="col">${name}</th>`)}</tr></thead>
${table.map(section)}</table>
<p class="note">The best of a row is in bold. Angles and lengths are measured in plan. RNG is the relative neighbourhood graph.</p>
${notes.map((note) => markup`<p class="note">${note}</p>`)}
<section><h2>Histograms</h2><p>${drawKey(names)}</p>
<div class="row">${drawHistogram(histograms.angles, 'Corners by angle (°)', names)}
${drawHistogram(histograms.lengths, `Edges by length (${planUnit}, logarithmic)`, names)}</div></section>
${warnings.length > 0 ? markup`<h2>Warnings</h2><ul>${warnings.map((text) => markup`<li>${text}</li>`)}</ul>` : ''}
</main></body>
</html>
`;
  await writeAtomically(path, (sink) => void sink.text(page.source));
}

function meshes({ contenders, zScale, planUnit }: ReportDocument): Markup {
  const { whole, close, wholeWidth, closeWidth } = drawPictures(contenders, zScale);
  const across = (width: number): string =>
    `${width.toLocaleString('en', { maximumSignificantDigits: 3 })} ${planUnit} across`;
  const figures = whole.map(
    (picture, i) => markup`<figure><figcaption>${contenders[i].name}</figcaption>${picture}</figure>`,
  );
  const closer = close.length > 0 ? `The second row is the boxed part, ${across(closeWidth)}.` : '';
  return markup`<div class="row">${figures}</div><div class="row">${close}</div>
<p class="note">North is up, higher ground is lighter, and each view is ${across(wholeWidth)}. ${closer} Orange edges are in no other mesh.</p>`;
}

function section({ title, rows }: Section): Markup {
  const lines = rows.map(({ label, cells }) => {
    const data = cells.map(({ text, best }) =>
      best ? markup`<td class="best">${text}</td>` : markup`<td>${text}</td>`,
    );
    return markup`<tr><th scope="row">${label}</th>${data}</tr>\n`;
  });
  return markup`<tbody><tr><th scope="rowgroup" colspan="${rows[0].cells.length + 1}">${title}</th></tr>\n${lines}</tbody>`;
}

// The input beside how it was read, so that a planner can put it right.
/** @import { Desk } from '../../state/desk.js' */
import { html, keyed, nothing } from '../../lit.js';
import { bullets, card, loaded, screenTitle } from '../../parts/blocks.js';
import { button } from '../../parts/controls.js';
import { app } from '../../state/app.js';
import { Editor } from './editor.js';
import { checks, totals, verdict } from './findings.js';
import { howToRead } from './options.js';
import { SheetView } from './sheet.js';
import { StockForm } from './stock.js';

/** @param {Desk} desk */
export function inputScreen(desk) {
  const { job } = desk;
  const editor = desk.keep(Editor);
  // An edit that is on its way may be the one that makes the input readable.
  const isOff = job.isSolving || (!job.isReadable && app.pending === 0);
  const solve = button('Solve', () => desk.solve(), { kind: 'primary', isOff });
  return loaded(desk.reading, reading => html`
    ${screenTitle('Check the input', reading.kind === 'json'
      ? 'A JSON file has no cells to change here. To change it, edit the file and drop it again.'
      : 'This is how LotCut read it. Changes are saved as you make them.', solve)}
    <div class="input ${reading.sheets.length === 0 ? 'no-sheets' : ''}">
      <div class="verdict" role="status">${verdict(editor, reading)}</div>
      ${desk.keep(SheetView).draw(reading)}
      <div class="side stack">${keyed(app.failures, html`
        ${desk.keep(StockForm).draw(reading)}
        ${checks(editor, reading)}
        ${job.amendments.length === 0 ? nothing : card('Changes beyond these cells', bullets(job.amendments))}
        ${totals(reading)}
        ${reading.kind === 'json' ? nothing : howToRead(editor, reading)}`)}
      </div>
    </div>`);
}

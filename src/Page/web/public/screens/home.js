// The first screen: the ways to start a job, and the jobs that the folder has.
/** @import { Home, NewJob } from '../../api.js' */
import { html, nothing } from '../lit.js';
import { card, screenTitle } from '../parts/blocks.js';
import { button, byName, field, select, submitted } from '../parts/controls.js';
import { ask } from '../parts/dialog.js';
import { table } from '../parts/lists.js';
import { encodeFiles, fileButton, uploadLimit } from '../parts/uploads.js';
import { act } from '../state/actions.js';
import { app, redraw } from '../state/app.js';
import { goTo, linkTo } from '../state/route.js';
import { call } from '../state/server.js';

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const sample = 'Part, Length, Quantity\nPost, 2350, 6\nRail, 1780, 4';

let layout = '';
let isDragging = false;

/** @param {() => NewJob | Promise<NewJob>} describe */
function start(describe) {
  if (app.pending > 0) return;
  act(async () => {
    const job = await call('POST /api/jobs', '', await describe());
    goTo(job.id, 'input');
  });
}

const withLayout = () => layout === '' ? {} : { layout };

/** @param {File[]} files */
function upload(files) {
  start(async () => ({ files: await encodeFiles(files), ...withLayout() }));
}

/** @param {DragEvent} event */
function dragged(event) {
  const files = [...event.dataTransfer?.files ?? []];
  isDragging = event.type === 'dragover';
  if (event.type === 'drop' && files.length > 0) upload(files);
  redraw();
}

/** @param {Home} home */
function dropZone(home) {
  const layouts = select('Read it with', [['', 'No kept layout'], ...byName(home.layouts)], layout, name => {
    layout = name;
    redraw();
  });
  return html`
    <section class="card drop ${isDragging ? 'over' : ''}">
      <h2>${app.pending > 0 ? 'Reading…' : 'Drop a cut list or a workbook here'}</h2>
      <p class="quiet">Excel, OpenDocument, CSV or JSON, up to ${uploadLimit()}.<br>Your own file is not changed.</p>
      ${fileButton('Choose files', upload, 'primary')}
      ${home.layouts.length > 0 ? layouts : nothing}
    </section>`;
}

function pasteForm() {
  const typeList = () => start(() => ({ name: 'New list', text: 'Part\tLength\tQuantity\tMaterial\n' }));
  return card('Or paste rows', html`
    <form @submit=${submitted(read => start(() => ({ text: read('rows'), ...withLayout() })))}>
      ${field('Rows from a spreadsheet, with their headings', html`
        <textarea name="rows" rows="5" required spellcheck="false" placeholder=${sample}></textarea>`)}
      <div class="actions">
        <button>Read these rows</button>
        ${button('Type a new list', typeList)}
      </div>
    </form>`);
}

/** @param {Home['jobs'][number]} listed */
function remove({ id, name }) {
  const body = html`<p>Its files move to the folder <code>removed</code>, where you can still find them.</p>`;
  ask(`Remove “${name}”?`, body, 'Remove', () => act(async () => {
    const { revision } = await call('GET /api/jobs/{id}', id);
    app.home = await call('POST /api/jobs/{id}/remove', id, { revision });
  }));
}

/** @param {Home['jobs'][number]} job */
function standing(job) {
  if (job.isSolving) return html`<span class="badge info">Solving</span>`;
  return job.hasPlan ? html`<span class="badge good">Planned</span>` : html`<span class="badge">No plan yet</span>`;
}

/** @param {Home} home */
function jobs(home) {
  if (home.jobs.length === 0) return nothing;
  return card('Your jobs', table('Your jobs', home.jobs, [
    ['Job', job => html`<a href=${linkTo(job.id, job.hasPlan ? 'plan' : 'input')}>${job.name}</a>`],
    ['State', standing],
    ['Changed', job => dates.format(new Date(job.changed))],
    ['Remove', job => button('Remove', () => remove(job), { kind: 'plain', label: `Remove ${job.name}` }), 'number'],
  ]));
}

/** @param {Home} home */
export function homeScreen(home) {
  return html`
    <div class="stack" @dragover=${dragged} @dragleave=${dragged} @drop=${dragged}>
      ${screenTitle('What do you need to cut?', 'LotCut plans what to buy, cut and assemble, at the least cost.')}
      <div class="halves">${dropZone(home)}${pasteForm()}</div>
      ${jobs(home)}
      ${card('Try an invented example', html`<div class="tiles">${home.examples.map(({ id, title, description }) =>
        button(html`<b>${title}</b><span class="quiet">${description}</span>`, () => start(() => ({ example: id }))))}
      </div>`)}
      <p class="quiet small">Your work is kept in <code>${home.folder}</code>. LotCut ${home.version}</p>
    </div>`;
}

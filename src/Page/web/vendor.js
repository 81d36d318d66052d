// Copies the libraries' minified builds and licences from node_modules into public/vendor, which is committed, so that
// the tool builds with no Node.js. With --check it writes nothing, and fails if the copies differ from the packages.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const root = import.meta.dirname;
const vendor = join(root, 'public', 'vendor');
const litModules = ['lit-html', 'directive', 'directive-helpers', 'directives/keyed'];
const copies = {
  'lit-html': ['LICENSE', ...litModules.map(name => `${name}.js`)],
  'tabulator-tables': ['LICENSE', 'dist/js/tabulator_esm.min.js', 'dist/css/tabulator_simple.min.css'],
  'uplot': ['LICENSE', 'dist/uPlot.iife.min.js', 'dist/uPlot.min.css'],
};

/** The text of each file that the folder should hold, by its path. @type {Map<string, string>} */
const wanted = new Map();
for (const [name, files] of Object.entries(copies)) {
  for (const file of files) {
    const text = readFileSync(join(root, 'node_modules', name, file), 'utf8');
    // The source maps are not shipped, and git keeps line feeds only.
    const shipped = text.replace(/^\/[/*]# sourceMappingURL=.*$/m, '').replaceAll('\r\n', '\n');
    wanted.set(join(vendor, name, file.replace(/^dist\/(js\/|css\/)?/, '')), shipped);
  }
}

// A declaration beside a module gives it the types of its package.
for (const name of ['lit-html', 'directives/keyed']) {
  const source = name === 'lit-html' ? name : `lit-html/${name}.js`;
  wanted.set(join(vendor, 'lit-html', `${name}.d.ts`), `export * from '${source}';\n`);
}
wanted.set(join(vendor, 'tabulator-tables', 'tabulator_esm.min.d.ts'), `export * from 'tabulator-tables';\n`);

if (process.argv.includes('--check')) {
  const found = new Map(readdirSync(vendor, { recursive: true, withFileTypes: true })
    .filter(entry => entry.isFile())
    .map(entry => join(entry.parentPath, entry.name))
    .map(path => [path, readFileSync(path, 'utf8')]));
  for (const path of new Set([...wanted.keys(), ...found.keys()])) {
    if (wanted.get(path) !== found.get(path)) {
      console.error(`${relative(root, path)} is not as its package has it. Run "npm run vendor".`);
      process.exitCode = 1;
    }
  }
} else {
  rmSync(vendor, { recursive: true, force: true });
  for (const [path, text] of wanted) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

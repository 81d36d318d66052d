// uPlot's minified build is a plain script, which index.html loads.
declare const uPlot: typeof import('uplot');

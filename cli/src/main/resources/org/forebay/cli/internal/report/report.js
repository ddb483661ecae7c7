// Draws each figure. Legends and axis titles are HTML, which wraps on a phone.

// Takes out the limits that lie far from the data, and returns a note for each.
function dropFarLimits(spec) {
  const valuesOf = series => finite([...(series.ys ?? [series.at]), ...(series.highs ?? [])]);
  const data = spec.series.filter(series => !series.thin && !series.second).flatMap(valuesOf);
  const [low, high] = [least(data), most(data)];
  const reach = high - low > 1e-6 * Math.abs(high) ? 1.5 * (high - low) : Infinity;
  const notes = [];
  spec.series = spec.series.filter(series => {
    const [from, to] = [least(valuesOf(series)), most(valuesOf(series))];
    if (!series.onlyIfNear || (from <= high + reach && to >= low - reach)) return true;
    const range = from === to ? number(from) : `${number(from)} to ${number(to)}`;
    notes.push(element('span', 'note', `${series.name}: ${amount(range, spec.y)}, off the chart`));
    return false;
  });
  return notes;
}

function legend(spec) {
  if (spec.cells) {
    const [low, high] = heatRange(spec);
    const scale = element('span', 'swatch scale');
    scale.style.background = `linear-gradient(to right, ${SHADES})`;
    return [element('span', '', `${axisTitle(spec.value)}: ${number(low)}`, scale, number(high))];
  }
  const entries = new Map(spec.series.map(series => [series.name + series.colour, series]));
  return [...entries.values()].map(series =>
    element('span', '', swatch(series), series.second ? `${series.name} (right axis)` : series.name));
}

function mount(figure) {
  const spec = JSON.parse(figure.querySelector('script').textContent);
  const plot = element('div', spec.cells ? 'plot heat' : 'plot');
  plot.setAttribute('role', 'img');
  plot.setAttribute('aria-label', figure.querySelector('figcaption').textContent);
  const notes = dropFarLimits(spec);
  const titles = [spec.y, spec.y2].filter(Boolean).map(axis => element('span', '', axisTitle(axis)));
  figure.append(element('div', 'legend', ...legend(spec)), element('div', 'axes', ...titles),
    plot, element('div', 'x-name', axisTitle(spec.x)), element('div', 'legend', ...notes));
  const chart = echarts.init(plot, null, {renderer: 'svg'});
  let drawnWidth;
  return () => {
    const width = plot.clientWidth;
    if (width === drawnWidth) return;
    drawnWidth = width;
    const option = spec.cells ? heatOption(spec, width) : plotOption(spec, width);
    if (spec.cells) {
      const below = option.xAxis.axisLabel.rotate ? 120 : 50;
      plot.style.height = `${below + Math.min(600, 32 * spec.cells.length)}px`;
    }
    chart.clear();
    chart.resize();
    chart.setOption({...option, animation: false, useUTC: true,
      textStyle: {fontFamily: FONT}}, true);
  };
}

const drawings = [...document.querySelectorAll('figure.chart')].map(mount);
const drawAll = () => drawings.forEach(draw => draw());
let unfolded = [];

function setPrinting(printing) {
  if (printing) unfolded = [...document.querySelectorAll('details:not([open])')];
  unfolded.forEach(details => { details.open = printing; });
  document.body.classList.toggle('printing', printing);
  drawAll();
}

drawAll();
addEventListener('resize', drawAll);
addEventListener('beforeprint', () => setPrinting(true));
addEventListener('afterprint', () => setPrinting(false));

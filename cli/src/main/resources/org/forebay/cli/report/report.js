// Draws each figure. Legends and axis titles are HTML, which wraps on a phone.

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
  const titles = [spec.y, spec.y2].filter(Boolean).map(axis => element('span', '', axisTitle(axis)));
  figure.append(element('div', 'legend', ...legend(spec)), element('div', 'axes', ...titles),
    plot, element('div', 'x-name', axisTitle(spec.x)));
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

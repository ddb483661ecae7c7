'use strict';
// Text and swatches. Names reach the page only as text nodes, never as markup or templates.

const HOUR = 3600000;
const DAY = 24 * HOUR;
const WEEKDAYS = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ');
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

function number(value, digits = 4) {
  if (value === null) return '–';
  const rounding = Math.abs(value) >= 10 ** (digits - 1) || Math.abs(value) < 1e-9
    ? {maximumFractionDigits: 0} : {maximumSignificantDigits: digits};
  return value.toLocaleString('en-US', rounding).replace(/^-0$/, '0').replace('-', '−');
}

const amount = (text, axis) => axis.unit ? `${text} ${axis.unit}` : text;
const axisTitle = axis => axis.unit ? `${axis.name} (${axis.unit})` : axis.name;

// Times are the case's wall clock written as UTC, so the reader's zone plays no part.
const clock = time => new Date(time).toISOString().slice(11, 16);

function fullDate(time) {
  const date = new Date(time);
  return `${WEEKDAYS[date.getUTCDay()]} ${date.toISOString().slice(0, 10)}`;
}

function timeTick(time, span) {
  const date = new Date(time);
  const month = MONTHS[date.getUTCMonth()];
  if (time % DAY !== 0) return span > 3 * DAY ? '' : clock(time);
  return span > 300 * DAY ? `${month} ${date.getUTCFullYear()}` : `${date.getUTCDate()} ${month}`;
}

const FONT = getComputedStyle(document.body).fontFamily;
const ruler = document.createElement('canvas').getContext('2d');
ruler.font = `12px ${FONT}`;
const widthOf = text => ruler.measureText(text).width;

// ECharts leaves no room for the lines that it wraps itself.
function wrap(text, room) {
  const lines = [];
  for (const word of text.split(' ')) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (lines.length && widthOf(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.join('\n');
}

function placeName(x, index) {
  switch (x.kind) {
    case 'category': return x.labels[index];
    case 'date': return fullDate(x.values[index]);
    case 'time': return `${fullDate(x.values[index])} ${x.repeated[index] || clock(x.values[index])}`;
    default: return `${x.name}: ${amount(number(x.values[index]), x)}`;
  }
}

function swatch(series) {
  const shape = {line: 'stroke', level: 'stroke', marker: 'upright', points: 'dot'}[series.kind];
  const node = element('span', `swatch ${shape || ''}`);
  node.style.color = series.colour;
  if (shape === 'stroke') {
    node.style.borderTopStyle = series.dashed ? 'dashed' : 'solid';
    node.style.borderTopWidth = series.thin ? '1px' : '2px';
  } else if (shape !== 'upright') {
    node.style.background = series.colour;
    node.style.opacity = series.opacity ? series.opacity * 1.4 : 1;
  }
  return node;
}

function tip(heading, ...lines) {
  return element('div', 'tip', element('strong', '', heading),
    ...lines.map(line => element('div', '', ...line)));
}

function reading(spec, series, index) {
  const value = series.kind === 'band'
    ? `${number(series.ys[index])} to ${number(series.highs[index])}` : number(series.ys[index]);
  return [swatch(series), `${series.name}: ${amount(value, series.second ? spec.y2 : spec.y)}`];
}

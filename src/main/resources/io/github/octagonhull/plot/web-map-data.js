const byId = id => document.getElementById(id);

/** Users' text reaches the page only through here, as text. */
function element(tag, text = '', className = '') {
  return Object.assign(document.createElement(tag), {textContent: text, className});
}

const digits = new Intl.NumberFormat('en', {maximumSignificantDigits: 4});
const whole = new Intl.NumberFormat('en', {maximumFractionDigits: 0});
const percent = new Intl.NumberFormat('en', {style: 'percent', maximumSignificantDigits: 3}).format;
const rounded = value => (Math.abs(value) >= 1000 ? whole : digits).format(value);

const data = JSON.parse(byId('data').textContent);

function decode(path, steps, shift = 0) {
  const points = [];
  for (let i = 0, x = 0, y = 0; i < path.length; i += 2) {
    points.push(L.latLng((y += path[i + 1]) / steps, (x += path[i]) / steps + shift));
  }
  return points;
}

/** The world's polygons, from the format that Coastlines.java describes. Each ring is a path for `decode`. */
function unpack(bytes) {
  let [at, x, y] = [0, 0, 0];
  const next = () => {
    let bits = 0;
    for (let shift = 0, part = 128; part > 127; shift += 7) bits |= ((part = bytes.charCodeAt(at++)) & 127) << shift;
    return (bits >>> 1) ^ -(bits & 1);
  };
  const ring = () => {
    const path = Array.from({length: 2 * next()}, next);
    [path[0], path[1], x, y] = [path[0] + x, path[1] + y, 0, 0];
    path.forEach((step, i) => i % 2 ? y += step : x += step);
    return path;
  };
  const polygons = [];
  while (at < bytes.length) polygons.push(Array.from({length: next()}, ring));
  return polygons;
}

data.land ??= unpack(atob(data.world));

/** A hull across the antimeridian is in one piece, so its points go to the same side of the world. */
function positionNear(hull, x, y) {
  const lng = x / data.hullSteps;
  const turns = data.mercator && hull?.bounds ? (hull.bounds.getCenter().lng - lng) / 360 : 0;
  return L.latLng(y / data.hullSteps, lng + (Math.abs(turns) > 0.5 ? 360 * Math.round(turns) : 0));
}

/** The largest first. A hull's `group` is the position of the hull that owns its dots. */
const hulls = data.hulls;
for (const hull of hulls) {
  hull.paths = hull.paths.map(path => decode(path, data.hullSteps));
  hull.bounds = hull.paths.length ? L.latLngBounds(hull.paths.flat()) : null;
  hull.corners = [];
}
for (const [x, y, owner, ...values] of data.corners.sort((a, b) => b.at(-1) - a.at(-1))) {
  const hull = hulls[owner];
  const [inputRow, share] = values.slice(-2);
  const largest = share !== '' && share === (hull.corners[0]?.share ?? share);
  hull.corners.push({at: positionNear(hull, x, y), hull, values, inputRow, share, largest});
}
const dots = data.dots.map(([x, y, group]) => ({at: positionNear(hulls[group], x, y), group}));
const drawn = hulls.filter(hull => hull.bounds);

/** What a corner's share is a share of. */
const SHARE_OF = data.reshaped ? 'the area of the convex hull before it was clipped, buffered or reshaped' : 'the hull’s area';

/** The table's columns. What a reader looks for comes before the table has to scroll. */
function columns() {
  const main = ['features', 'aoo_km2', data.hullFields.some(field => field.role === 'area_km2') ? 'area_km2' : 'area'];
  const own = data.hullFields.map(({name, role, unit, numeric}, i) => {
    const names = /^(key|period|percent)$/.test(role);
    return {
      name, unit, numeric,
      rank: names ? 0 : main.includes(role) ? 1 : 3,
      searched: role === 'other' && !numeric,
      value: hull => hull.values[i],
      text: ({values}) => names ? values[i] || '(none)' : numeric && values[i] ? rounded(values[i]) : values[i],
    };
  });
  const share = hull => hull.corners[0]?.share ?? '';
  const largest = {name: 'largest share', unit: 'of one record', about: `The largest share of ${SHARE_OF} that one record holds`,
                   numeric: true, rank: 2, value: share, text: hull => share(hull) && percent(share(hull))};
  return [...own, ...(data.corners.length ? [largest] : [])].sort((a, b) => a.rank - b.rank);
}

/** A sample of a hull's colour and line, for the table and the legend. */
function swatch({colour, dashes, weight}) {
  const mark = element('i', '', 'swatch');
  let end = 0;
  // Round caps lengthen the dashes on the map.
  const stops = dashes.map((length, i) => `${i % 2 ? 'transparent' : colour} 0 ${end += length + (i % 2 ? -1 : 1)}px`);
  mark.style.background = dashes.length ? `repeating-linear-gradient(90deg, ${stops})` : colour;
  mark.style.height = `${data.legend.length ? 2.5 * weight : 8}px`;
  return mark;
}

const byId = id => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);

/** Closer in, the coast would put records on the wrong side of it. */
const LAND_ZOOM = data.mercator ? 10 : 6;
/** Corners are drawn on hulls this many pixels across, and so many at most. */
const CORNER_PIXELS = 60;
const MOST_CORNERS = 1500;
const MOST_LISTED = 200;
const FIT = {paddingTopLeft: [50, 60], paddingBottomRight: [50, 70], maxZoom: data.mercator ? 17 : 20};

const digits = new Intl.NumberFormat('en', {maximumSignificantDigits: 4});
const whole = new Intl.NumberFormat('en', {maximumFractionDigits: 0});
const percent = new Intl.NumberFormat('en', {style: 'percent', maximumSignificantDigits: 3}).format;
const rounded = value => (Math.abs(value) >= 1000 ? whole : digits).format(value);

// The data

const position = (x, y, steps) => L.latLng(y / steps, x / steps);

function decode(path, steps) {
  const points = [];
  for (let i = 0, x = 0, y = 0; i < path.length; i += 2) {
    points.push(position(x += path[i], y += path[i + 1], steps));
  }
  return points;
}

/** An edge that is straight in degrees bends in Mercator, so it gets a vertex every so many. */
function bend(points, step) {
  return points.flatMap((to, i) => {
    const from = points[Math.max(0, i - 1)];
    const parts = Math.max(1, Math.ceil(Math.abs(to.lat - from.lat) / step));
    return Array.from({length: parts}, (_, k) => L.latLng(
      from.lat + (to.lat - from.lat) * (k + 1) / parts, from.lng + (to.lng - from.lng) * (k + 1) / parts));
  });
}

const hulls = data.hulls;
const hullAtRow = new Map(hulls.map(hull => [hull.row, hull]));
const colourOfGroup = new Map(hulls.map(hull => [hull.group, hull.colour]));
for (const hull of hulls) {
  hull.name = hull.values.slice(0, data.keyFields).map(value => value || '(none)').join(' · ') || 'All records';
  hull.paths = hull.paths.map(path => decode(path, data.hullSteps));
  hull.bounds = hull.paths.length ? L.latLngBounds(hull.paths.flat()) : null;
  hull.corners = [];
}
for (const [x, y, row, ...values] of data.corners) {
  const hull = hullAtRow.get(row);
  const [inputRow, drop] = values.slice(-2);
  const weightiest = drop !== '' && drop === (hull.corners[0]?.drop ?? drop);
  hull.corners.push({at: position(x, y, data.hullSteps), hull, values, inputRow, drop, weightiest});
}
const dots = data.dots.map(([x, y, group]) => ({at: position(x, y, data.hullSteps), group}));
const drawn = hulls.filter(hull => hull.bounds);
const everything = L.latLngBounds([...dots.map(dot => dot.at), ...drawn.map(hull => hull.bounds)]);

// The map

document.title = byId('title').textContent = data.title;
byId('caption').textContent = data.caption;
const table = new HullTable(byId('hulls'), columns(), [...hulls].sort((a, b) => a.row - b.row), hull => {
  choose(hull);
  const points = [...hull.paths.flat(), ...hull.corners.map(corner => corner.at)];
  if (points.length) map.fitBounds(points, FIT);
});
const map = L.map('map', {
  crs: data.mercator ? L.CRS.EPSG3857 : L.CRS.Simple,
  renderer: L.canvas({padding: 0.3, tolerance: 3}),
  zoomSnap: 0.25, minZoom: data.mercator ? 0 : -1, maxZoom: 22,
});
map.attributionControl.setPrefix('octagon-hull · Leaflet');
if (data.mercator) L.control.scale({position: 'bottomright', imperial: false}).addTo(map);

function canvasIn(pane, zIndex) {
  Object.assign(map.createPane(pane).style, {zIndex, pointerEvents: 'none'});
  return L.canvas({pane, padding: 0.3});
}

const landStyle = {renderer: canvasIn('land', 150), interactive: false, color: '#b4c3cf', weight: 0.7,
                   fillColor: '#fcfbf7', fillOpacity: 1, smoothFactor: 0.6};
const land = L.layerGroup(
  data.land.map(paths => L.polygon(paths.map(path => decode(path, data.landSteps)), landStyle)),
  {attribution: 'Coastlines: Natural Earth'});
const dotCanvas = canvasIn('dots', 350);
const cornerLayer = L.layerGroup();
const tooltip = L.tooltip({direction: 'top', offset: [0, -6]});
let chosen = null;
let baseMap = null;
let shown = drawn;

function style(hull) {
  const faded = chosen && hull !== chosen;
  const few = drawn.length <= 100;
  return {color: hull.colour, weight: hull === chosen ? 2.5 : few ? 1.5 : 0.8, opacity: faded ? 0.5 : 1,
          fillOpacity: hull === chosen ? 0.2 : (faded ? 0.4 : 1) * (few ? 0.16 : 0.06)};
}

function shapeOf(hull, step) {
  const paths = data.mercator ? hull.paths.map(path => bend(path, step)) : hull.paths;
  const shape = hull.dimension === 0 ? L.featureGroup(paths[0].map(at => L.circleMarker(at, {radius: 4})))
                                     : (hull.dimension === 1 ? L.polyline : L.polygon)(paths);
  return shape.setStyle(style(hull))
    .on('click', event => { L.DomEvent.stop(event); map.closePopup(); choose(hull); })
    .on('mouseover mousemove', event => map.openTooltip(tooltip.setLatLng(event.latlng).setContent(element('span', hull.name))))
    .on('mouseout', () => tooltip.close());
}

function pixelsAcross(hull) {
  return map.project(hull.bounds.getNorthWest()).distanceTo(map.project(hull.bounds.getSouthEast()));
}

/** Straight onto a canvas: thousands of markers would be slow. Hulls too small to see get a dot. */
function drawDots() {
  const canvas = map.getPane('dots').firstChild;
  const pen = canvas.getContext('2d');
  const view = map.getBounds().pad(0.3);
  const groups = new Set(table.matches.map(hull => hull.group));
  const inView = dots.filter(dot => view.contains(dot.at) && (groups.has(dot.group) || table.matches.length === hulls.length));
  const paint = (at, radius, colour, opacity) => {
    const {x, y} = map.latLngToLayerPoint(at);
    Object.assign(pen, {fillStyle: colour, globalAlpha: opacity}).beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
  };
  pen.save();
  pen.resetTransform();
  pen.clearRect(0, 0, canvas.width, canvas.height);
  pen.restore();
  const radius = Math.min(2.6, 12 / inView.length ** 0.25);
  for (const {at, group} of inView) {
    paint(at, radius, colourOfGroup.get(group) ?? '#77808f', chosen && chosen.group !== group ? 0.3 : 0.75);
  }
  for (const hull of shown.filter(hull => view.intersects(hull.bounds) && pixelsAcross(hull) < 4)) {
    paint(hull.bounds.getCenter(), 2.5, hull.colour, 1);
  }
}

function drawCorners() {
  const view = map.getBounds().pad(0.1);
  const inView = hull => hull.corners.filter(corner => view.contains(corner.at));
  const near = chosen ? [chosen] : shown.filter(hull => view.intersects(hull.bounds));
  const all = near.flatMap(inView);
  const roomy = chosen ? all : near.filter(hull => pixelsAcross(hull) >= CORNER_PIXELS).flatMap(inView);
  const corners = roomy.length <= MOST_CORNERS ? roomy : roomy.filter(corner => chosen || corner.weightiest).slice(0, MOST_CORNERS);
  cornerLayer.clearLayers();
  for (const corner of corners.sort((a, b) => a.weightiest - b.weightiest)) {
    const look = corner.weightiest ? {radius: 4.5 + 3.5 * corner.drop, color: '#fff', fillColor: '#d92d20'}
                                   : {radius: 3.5, color: corner.hull.colour, fillColor: '#fff'};
    L.circleMarker(corner.at, {...look, weight: 1.6, fillOpacity: 1, bubblingMouseEvents: false})
      .on('click', () => showRecord(corner)).addTo(cornerLayer);
  }
  byId('hint').textContent = corners.length < all.length ? 'Zoom in or pick a hull for more corners' : '';
}

function showLand() {
  const wanted = data.land.length > 0 && !baseMap && map.getZoom() <= LAND_ZOOM;
  byId('map').classList.toggle('sea', wanted);
  if (wanted) land.addTo(map); else land.remove();
}

function showRecord(corner) {
  const list = element('dl');
  corner.values.forEach((value, i) => value && list.append(element('dt', data.cornerFields[i].name), element('dd', value)));
  const content = element('div');
  const weight = corner.drop === '' ? 'The hull has no area.' : `It holds up ${percent(corner.drop)} of the area.`;
  content.append(element('h2', corner.hull.name), element('p', `Row ${corner.inputRow}. ${weight}`), list);
  L.popup({minWidth: 240, maxWidth: 340, offset: [0, 2], autoPanPaddingTopLeft: [50, 50]})
    .setLatLng(corner.at).setContent(content).openOn(map);
}

/** Picks a hull out, or none, and lists its corners. */
function choose(hull) {
  if (hull === chosen) return;
  chosen = hull;
  map.closePopup();
  const card = byId('chosen');
  card.hidden = !hull;
  if (hull) {
    const listed = hull.corners.slice(0, MOST_LISTED);
    card.querySelector('h2').textContent = hull.name;
    card.querySelector('p').textContent = (hull.bounds ? '' : 'It has no shape. ') + (!listed.length ? '' :
      `${listed.length < hull.corners.length ? `Its ${MOST_LISTED} weightiest` : 'Its'} corners, by their share of its area:`);
    byId('corners').replaceChildren(...listed.map(corner => {
      const button = element('button', corner.drop && percent(corner.drop), corner.weightiest ? 'weightiest' : '');
      button.append(element('small', `row ${corner.inputRow}`));
      return Object.assign(button, {onclick: () => showRecord(corner)});
    }));
  }
  table.choose(hull);
  drawn.forEach(each => each.shape.setStyle(style(each)));
  drawDots();
  drawCorners();
}

function columns() {
  const own = data.hullFields.map(({name, numeric}, i) => ({
    name, numeric,
    value: hull => hull.values[i],
    text: ({values}) => i < data.keyFields ? values[i] || '(none)' : numeric && values[i] ? rounded(values[i]) : values[i],
  }));
  const drop = hull => hull.corners[0]?.drop ?? '';
  const weight = {name: 'top drop', about: 'The area_drop of the weightiest corner', numeric: true,
                  value: drop, text: hull => drop(hull) && percent(drop(hull))};
  // What a reader looks for comes before the table has to scroll.
  const measures = own.splice(data.keyFields);
  const isMain = ({name}) => /^(percent|features|area_km2|aoo_km2)$/.test(name);
  return [...own, ...measures.filter(isMain), ...(data.corners.length ? [weight] : []), ...measures.filter(column => !isMain(column))];
}

function search(text) {
  table.search(text);
  const matches = new Set(table.matches);
  byId('matches').textContent = text ? `${whole.format(matches.size)} of ${whole.format(hulls.length)}` : '';
  if (!matches.has(chosen)) choose(null);
  // All are added anew, to keep the small ones on top.
  shown.forEach(hull => hull.shape.remove());
  shown = drawn.filter(hull => matches.has(hull));
  shown.forEach(hull => hull.shape.addTo(map));
  drawDots();
  drawCorners();
}

function setBaseMap({value, dataset}) {
  baseMap?.remove();
  baseMap = value && L.tileLayer(value, {
    maxZoom: 22, maxNativeZoom: Number(dataset.zoom), attribution: `© OpenStreetMap contributors${dataset.credit ?? ''}`,
  }).on('tileerror', () => { byId('hint').textContent = 'The base map could not be loaded'; }).addTo(map) || null;
  showLand();
}

function showPosition({lat, lng}) {
  const places = Math.max(0, Math.min(20, Math.ceil(Math.log10(2 ** map.getZoom() / data.unit))));
  const [x, y] = data.mercator ? [L.Util.wrapNum(lng, [-180, 180]), lat] : [data.originX + lng * data.unit, data.originY + lat * data.unit];
  byId('position').textContent = `${data.mercator ? 'lon' : 'x'} ${x.toFixed(places)}, ${data.mercator ? 'lat' : 'y'} ${y.toFixed(places)}`;
}

function showAll() {
  if (everything.isValid()) map.fitBounds(everything, FIT); else map.setView([0, 0], 2);
}

// Many tall hulls share 100,000 added vertices.
const step = Math.max(0.1, drawn.reduce((sum, hull) => sum + 2 * (hull.bounds.getNorth() - hull.bounds.getSouth()), 0) / 1e5);
showAll();
drawn.forEach(hull => { hull.shape = shapeOf(hull, step).addTo(map); });
cornerLayer.addTo(map);
// Leaflet wipes its canvas just after it announces an update.
dotCanvas.on('update', () => requestAnimationFrame(drawDots)).addTo(map);
showLand();
drawCorners();
map.on('zoomend', showLand).on('moveend', drawCorners).on('click', () => choose(null))
  .on('mousemove', event => showPosition(event.latlng));
byId('search').oninput = event => search(event.target.value);
byId('all').onclick = () => { byId('search').value = ''; choose(null); search(''); showAll(); };
byId('base').hidden = !data.mercator;
byId('base').onchange = event => setBaseMap(event.target.selectedOptions[0]);

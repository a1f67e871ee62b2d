/** Closer in, the coast would put records on the wrong side of it. */
const LAND_ZOOM = data.mercator ? 10 : 6;
/** Corners are drawn on hulls this many pixels across, and so many at most. */
const CORNER_PIXELS = 60;
const MOST_CORNERS = 1500;

/** An edge that is straight in degrees bends in Mercator, so it gets a vertex every so many. */
function bend(points, step) {
  return points.flatMap((to, i) => {
    const from = points[Math.max(0, i - 1)];
    const parts = Math.max(1, Math.ceil(Math.abs(to.lat - from.lat) / step));
    return Array.from({length: parts}, (_, k) => L.latLng(
      from.lat + (to.lat - from.lat) * (k + 1) / parts, from.lng + (to.lng - from.lng) * (k + 1) / parts));
  });
}

document.title = byId('title').textContent = data.title;
byId('caption').textContent = data.caption;
byId('legend').prepend(...data.legend.map(entry => {
  const item = element('span', entry.name);
  item.prepend(swatch(entry));
  return item;
}));
const table = new HullTable(byId('hulls'), columns(), [...hulls].sort((a, b) => a.row - b.row), hull => {
  choose(hull);
  zoomTo(extentOf([hull]));
});
const plane = {...L.CRS.Simple, distance: (from, to) => data.metresPerUnit * L.CRS.Simple.distance(from, to)};
const map = L.map('map', {
  crs: data.mercator ? L.CRS.EPSG3857 : plane,
  renderer: L.canvas({padding: 0.3, tolerance: 3}),
  zoomSnap: 0.25, minZoom: -1, maxZoom: 22,
});
map.attributionControl.setPrefix('octagon-hull · Leaflet');
if (data.mercator || data.metresPerUnit) L.control.scale({position: 'bottomright', imperial: false}).addTo(map);

function canvasIn(pane, zIndex) {
  Object.assign(map.createPane(pane).style, {zIndex, pointerEvents: 'none'});
  return L.canvas({pane, padding: 0.3});
}

const landStyle = {renderer: canvasIn('land', 150), interactive: false, color: '#b4c3cf', weight: 0.7,
                   fillColor: '#fcfbf7', fillOpacity: 1, smoothFactor: 0.6};
const land = L.layerGroup([], {attribution: 'Coastlines: Natural Earth'});
const landTurns = new Set();
const dotCanvas = canvasIn('dots', 350);
const cornerLayer = L.layerGroup();
const tooltip = L.tooltip({direction: 'top', offset: [0, -6]});
let chosen = null;
let highlight = null;
let baseMap = null;
let shown = drawn;

function style(hull) {
  const few = drawn.length <= 100;
  return {color: hull.colour, dashArray: hull.dashes.join(), weight: (few ? 1.5 : 0.8) * hull.weight, opacity: chosen ? 0.45 : 1,
          fillOpacity: (chosen ? 0.4 : 1) * data.fillOpacity * hull.weight};
}

function shapeOf(hull, options) {
  const paths = data.mercator ? hull.paths.map(path => bend(path, step)) : hull.paths;
  return hull.dimension === 0 ? L.featureGroup(paths[0].map(at => L.circleMarker(at, {...options, radius: 4})))
                              : (hull.dimension === 1 ? L.polyline : L.polygon)(paths, options);
}

function layerOf(hull) {
  return shapeOf(hull, style(hull))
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
  const radiusFor = some => Math.min(2.6, 12 / some.length ** 0.25);
  // Groups that share a site follow each other, and are drawn as rings. The chosen one's come last, on top.
  const colourOf = group => hulls[group]?.colour ?? '#77808f';
  inView.forEach(({at, group}, i) => {
    const rings = inView.slice(i + 1, i + 4).filter(next => next.at.equals(at, 0) && colourOf(next.group) !== colourOf(group)).length;
    paint(at, radiusFor(inView) * (1 + 0.6 * rings), colourOf(group), chosen ? 0.25 : 0.8);
  });
  const own = inView.filter(dot => dot.group === chosen?.group);
  own.forEach(dot => paint(dot.at, radiusFor(own), chosen.colour, 1));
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
  const corners = roomy.length <= MOST_CORNERS ? roomy : roomy.filter(corner => chosen || corner.largest).slice(0, MOST_CORNERS);
  cornerLayer.clearLayers();
  for (const corner of corners.sort((a, b) => a.largest - b.largest)) {
    const look = corner.largest ? {radius: 4.5 + 3.5 * corner.share, color: '#fff', fillColor: '#d92d20'}
                                   : {radius: 3.5, color: corner.hull.colour, fillColor: '#fff'};
    L.circleMarker(corner.at, {...look, weight: 1.6, fillOpacity: 1, bubblingMouseEvents: false})
      .on('click', () => showRecord(corner)).addTo(cornerLayer);
  }
  byId('hint').textContent = corners.length < all.length ? 'Zoom in or choose a hull to see more corners' : '';
}

/** The land repeats to the east and west once the view gets there. It stays if a base map fails. */
function showLand() {
  const wanted = data.land.length > 0 && (!baseMap || !byId('error').hidden) && map.getZoom() <= LAND_ZOOM;
  const view = map.getBounds();
  for (const turn of data.mercator ? [-360, 0, 360] : [0]) {
    if (wanted && !landTurns.has(turn) && (!turn || (view.getEast() > turn - 180 && view.getWest() < turn + 180))) {
      landTurns.add(turn);
      data.land.forEach(paths => L.polygon(paths.map(path => decode(path, data.landSteps, turn)), landStyle).addTo(land));
    }
  }
  byId('map').classList.toggle('sea', wanted);
  if (wanted) land.addTo(map); else land.remove();
}

/** Picks a hull out, or none. A copy of it goes in front, and lets clicks through to the hulls within it. */
function choose(hull) {
  if (hull === chosen) return;
  chosen = hull;
  map.closePopup();
  showCard(hull);
  table.choose(hull);
  drawn.forEach(each => each.shape.setStyle(style(each)));
  drawChoice();
}

function drawChoice() {
  highlight?.remove();
  highlight = chosen?.bounds &&
    shapeOf(chosen, {...style(chosen), interactive: false, weight: 3.5, opacity: 1, fillOpacity: 0.18}).addTo(map);
  drawDots();
  drawCorners();
}

/** The corners count too, since a clipped hull may not reach them. */
function extentOf(some) {
  return some.flatMap(hull => [hull.bounds, ...hull.corners.map(corner => corner.at)]).filter(Boolean);
}

function zoomTo(places) {
  const margin = Math.min(50, map.getSize().x / 15);
  if (places.length) {
    // Leaflet ignores a new view while it animates the last one.
    map.fitBounds(L.latLngBounds(places), {paddingTopLeft: [margin, 55], maxZoom: data.mercator ? 17 : 20, animate: false,
                                           paddingBottomRight: [margin, byId('legend').offsetHeight + 35]});
  }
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
  drawChoice();
  if (text && matches.size === 1) table.onChoose(table.matches[0]);
}

function setBaseMap({value, dataset}) {
  const report = failed => {
    byId('error').hidden = !failed;
    showLand();
  };
  baseMap?.off('tileerror tileload').remove();
  baseMap = value && L.tileLayer(value, {
    maxZoom: 22, maxNativeZoom: Number(dataset.zoom), attribution: `© OpenStreetMap contributors${dataset.credit ?? ''}`,
  }).on('tileerror tileload', event => report(event.type === 'tileerror')).addTo(map) || null;
  report(false);
}

function showPosition({lat, lng}) {
  const places = Math.max(0, Math.min(20, Math.ceil(Math.log10(2 ** map.getZoom() / data.unit))));
  const [x, y] = data.mercator ? [L.Util.wrapNum(lng, [-180, 180]), lat] : [data.originX + lng * data.unit, data.originY + lat * data.unit];
  byId('position').textContent = `${data.mercator ? 'lon' : 'x'} ${x.toFixed(places)}, ${data.mercator ? 'lat' : 'y'} ${y.toFixed(places)}`;
}

function showAll() {
  const everything = [...dots.map(dot => dot.at), ...drawn.map(hull => hull.bounds)];
  if (everything.length) zoomTo(everything); else map.setView([0, 0], 2);
}

// Many tall hulls share 100,000 added vertices.
const step = Math.max(0.1, drawn.reduce((sum, hull) => sum + 2 * (hull.bounds.getNorth() - hull.bounds.getSouth()), 0) / 1e5);
showAll();
drawn.forEach(hull => { hull.shape = layerOf(hull).addTo(map); });
cornerLayer.addTo(map);
// Leaflet wipes its canvas just after it announces an update.
dotCanvas.on('update', () => requestAnimationFrame(drawDots)).addTo(map);
showLand();
drawCorners();
map.on('moveend', showLand).on('moveend', drawCorners).on('click', () => choose(null))
  .on('resize', () => openCorner && showRecord(openCorner)).on('mousemove', event => showPosition(event.latlng));
byId('search').oninput = event => search(event.target.value);
byId('search').addEventListener('keydown', event => event.key === 'Enter' && zoomTo(extentOf(table.matches)));
document.addEventListener('keydown', event => event.key === 'Escape' && map.closePopup());
byId('all').onclick = () => { byId('search').value = ''; choose(null); search(''); showAll(); };
byId('base').hidden = !data.mercator;
byId('base').onchange = event => setBaseMap(event.target.selectedOptions[0]);

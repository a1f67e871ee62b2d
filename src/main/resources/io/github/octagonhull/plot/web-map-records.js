// The chosen hull's card under the table, and the popup with a corner's record.

const MOST_LISTED = 200;

/** The fields that have a value. */
function fieldList(names, values) {
  return values.flatMap((value, i) => value ? [element('dt', names[i]), element('dd', value)] : []);
}

/** The hull's name and values in full, and a button for each corner. */
function showCard(hull) {
  const card = byId('chosen');
  card.hidden = !hull;
  if (!hull) return;
  const listed = hull.corners.slice(0, MOST_LISTED);
  const which = listed.length < hull.corners.length ? `The first ${MOST_LISTED} corners` : 'The corners';
  card.querySelector('h2').textContent = hull.name;
  card.querySelector('p').textContent = (hull.bounds ? '' : 'This hull has no shape. ') +
    (listed.length ? `${which}, by their share of ${SHARE_OF}:` : '');
  card.querySelector('dl').replaceChildren(
    ...fieldList(data.hullFields.map(({name, unit}) => unit ? `${name} (${unit})` : name), hull.values));
  byId('corners').replaceChildren(...listed.map((corner, i) => {
    const button = element('button', corner.share && percent(corner.share), corner.largest ? 'largest' : '');
    button.append(element('small', `row ${corner.inputRow}`));
    return Object.assign(button, {tabIndex: i ? -1 : 0, onclick: () => showRecord(corner)});
  }));
  card.scrollTop = byId('corners').scrollTop = byId('corners').scrollLeft = 0;
}

// Like the table, the buttons are one stop for Tab, and the arrows move among them.
byId('corners').onkeydown = event => {
  const next = event.target[/^Arrow(Right|Down)$/.test(event.key) ? 'nextSibling' : /^Arrow/.test(event.key) && 'previousSibling'];
  if (next) {
    [event.target.tabIndex, next.tabIndex] = [-1, 0];
    next.focus();
    event.preventDefault();
  }
};

let openCorner = null;

/** The popup fits the map, and scrolls if the record is longer. On a small map the controls give way to it. */
function showRecord(corner) {
  const share = corner.share === '' ? 'The hull has no area.' : `This record holds ${percent(corner.share)} of ${SHARE_OF}.`;
  const content = element('div');
  content.append(element('h2', corner.hull.name), element('p', `Row ${corner.inputRow}. ${share}`), element('dl'));
  content.lastChild.append(...fieldList(data.cornerFields, corner.values));
  map.closePopup();
  const size = map.getSize();
  const cramped = size.x < 600 || size.y < 520;
  const topLeft = cramped ? L.point(6, 6) : L.point(50, 50);
  const bottomRight = cramped ? L.point(6, 14) : L.point(10, byId('legend').offsetHeight + 40);
  // Leaflet's limits leave out the popup's own margins and its tip.
  const room = size.subtract(topLeft).subtract(bottomRight).subtract([56, 56]);
  openCorner = corner;
  document.body.classList.toggle('reading', cramped);
  L.popup({minWidth: Math.min(240, room.x), maxWidth: Math.min(340, room.x), maxHeight: Math.min(420, room.y), offset: [0, 2],
           autoPanPaddingTopLeft: topLeft, autoPanPaddingBottomRight: bottomRight})
    .on('remove', () => { openCorner = null; document.body.classList.remove('reading'); })
    .setLatLng(corner.at).setContent(content).openOn(map);
}

/** Users' text reaches the page only through here, as text. */
function element(tag, text = '', className = '') {
  return Object.assign(document.createElement(tag), {textContent: text, className});
}

/**
 * A sortable, searchable table that holds only the rows in view.
 * A column is {name, numeric, value(item), text(item)}, where a missing value is ''.
 */
class HullTable {
  static ROW_HEIGHT = 30;
  static SPARE_ROWS = 10;

  constructor(table, columns, items, onChoose) {
    Object.assign(this, {table, columns, onChoose, items: [...items], words: [], chosen: null});
    this.scroller = table.parentElement;
    this.texts = new Map(items.map(item => [item, columns.map(column => column.text(item))]));
    this.searched = new Map(items.map(item => [
      item, HullTable.fold([...this.texts.get(item), ...columns.map(c => c.value(item))].join('\n'))]));
    this.addHeadings();
    this.scroller.addEventListener('scroll', () => this.draw());
    new ResizeObserver(() => this.draw()).observe(this.scroller);
    this.refresh();
  }

  /** Without case or accents. */
  static fold(text) {
    return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  }

  /** Widths are fixed, or they would change as rows come into view. */
  addHeadings() {
    const pen = element('canvas').getContext('2d');
    const family = getComputedStyle(this.table).fontFamily;
    const measure = (font, text) => Object.assign(pen, {font: `${font} ${family}`}).measureText(text).width;
    let total = 0;
    this.columns.forEach((column, i) => {
      const longest = [...this.texts.values()].map(texts => texts[i]).sort((a, b) => b.length - a.length);
      const widths = longest.slice(0, 20).map(text => measure('13px', text) + (i ? 20 : 48));
      const width = Math.ceil(Math.min(260, Math.max(measure('600 12px', column.name) + (i ? 28 : 38), ...widths)));
      const heading = element('th', '', column.numeric ? 'numeric' : '');
      heading.style.width = `${width}px`;
      heading.title = column.about ?? column.name;
      heading.append(element('button', column.name));
      heading.onclick = () => this.sort(column, heading);
      this.table.tHead.rows[0].append(heading);
      total += width;
    });
    this.table.style.width = `${total}px`;
  }

  /** Numbers start with the largest. Missing values come last either way. */
  sort(column, heading) {
    const before = heading.getAttribute('aria-sort');
    const descending = before ? before === 'ascending' : column.numeric;
    [...heading.parentElement.cells].forEach(cell => cell.removeAttribute('aria-sort'));
    heading.setAttribute('aria-sort', descending ? 'descending' : 'ascending');
    const compare = column.numeric ? (a, b) => a - b : new Intl.Collator('en', {numeric: true}).compare;
    this.items.sort((first, second) => {
      const [a, b] = [column.value(first), column.value(second)];
      return (a === '') - (b === '') || (descending ? compare(b, a) : compare(a, b));
    });
    this.refresh();
  }

  /** Keeps the rows that hold every word. */
  search(text) {
    this.words = HullTable.fold(text).split(/\s+/);
    this.refresh();
  }

  choose(item) {
    this.chosen = item;
    const top = this.matches.indexOf(item) * HullTable.ROW_HEIGHT;
    const room = this.scroller.clientHeight - this.table.tHead.offsetHeight - HullTable.ROW_HEIGHT;
    if (top >= 0) {
      this.scroller.scrollTop = Math.min(top, Math.max(this.scroller.scrollTop, top - room));
    }
    this.draw();
  }

  refresh() {
    this.matches = this.items.filter(item => this.words.every(word => this.searched.get(item).includes(word)));
    this.scroller.scrollTop = 0;
    this.draw();
  }

  draw() {
    const {ROW_HEIGHT, SPARE_ROWS} = HullTable;
    const body = this.table.tBodies[0];
    const focused = body.contains(document.activeElement) && document.activeElement.item;
    const first = Math.max(0, Math.floor(this.scroller.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const count = Math.ceil(this.scroller.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const rows = this.matches.slice(first, first + count).map(item => this.row(item));
    const gap = size => {
      const row = element('tr');
      row.style.height = `${Math.max(0, size) * ROW_HEIGHT}px`;
      return row;
    };
    body.replaceChildren(gap(first), ...rows, gap(this.matches.length - first - count));
    rows.find(row => row.item === focused)?.focus({preventScroll: true});
  }

  row(item) {
    const row = Object.assign(element('tr'), {item, tabIndex: 0});
    row.style.height = `${HullTable.ROW_HEIGHT}px`;
    row.setAttribute('aria-selected', item === this.chosen);
    this.columns.forEach((column, i) => {
      row.append(element('td', this.texts.get(item)[i], column.numeric ? 'numeric' : ''));
      row.lastChild.title = column.value(item);
    });
    const swatch = element('i');
    swatch.style.background = item.colour;
    row.firstChild.prepend(swatch);
    row.onclick = () => this.onChoose(item);
    row.onkeydown = event => event.key === 'Enter' && this.onChoose(item);
    return row;
  }
}

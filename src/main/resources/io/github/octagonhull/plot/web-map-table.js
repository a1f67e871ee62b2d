/**
 * A sortable, searchable table that holds only the rows in view.
 * A column is {name, unit, numeric, searched, value(item), text(item)}, where a missing value is ''.
 *
 * The keyboard's focus stays on the table as a whole, and the arrows move a cursor over its cells.
 * Row -1 holds the headings.
 */
class HullTable {
  static ROW_HEIGHT = 30;
  static SPARE_ROWS = 10;
  static ALPHABET = [...'abcdefghijklmnopqrstuvwxyz'];
  static letters = new Map(Object.entries({æ: 'ae', œ: 'oe', ß: 'ss', þ: 'th', ς: 'σ', '’': "'", ʻ: "'", ʼ: "'"}));

  constructor(table, columns, items, onChoose) {
    Object.assign(this, {table, columns, onChoose, items: [...items], words: [], chosen: null, cursor: {row: 0, column: 0}});
    this.scroller = table.parentElement;
    this.texts = new Map(items.map(item => [item, columns.map(column => column.text(item))]));
    this.searched = new Map(items.map(item => [
      item, HullTable.fold([item.name, ...columns.filter(c => c.searched).map(c => c.value(item))].join('\n'))]));
    this.addHeadings();
    this.scroller.addEventListener('scroll', () => this.draw());
    this.scroller.addEventListener('keydown', event => this.press(event));
    new ResizeObserver(() => this.draw()).observe(this.scroller);
    this.refresh();
  }

  /** Without case or accents. A letter such as ł or ø becomes the plain letter that it sorts after. */
  static fold(text) {
    const {letters, ALPHABET} = HullTable;
    return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(/[^\0-~]/gu, letter => {
      if (!letters.has(letter)) {
        const plain = /\p{Script=Latin}/u.test(letter) && ALPHABET.findLast(each => each.localeCompare(letter, 'en') <= 0);
        letters.set(letter, plain || letter);
      }
      return letters.get(letter);
    });
  }

  /** Widths are fixed, or they would change as rows come into view. */
  addHeadings() {
    const pen = element('canvas').getContext('2d');
    const family = getComputedStyle(this.table).fontFamily;
    const measure = (font, text) => Object.assign(pen, {font: `${font} ${family}`}).measureText(text).width;
    // The first column stays in view, so it must leave room for the others.
    const most = Math.min(260, 0.5 * Math.min(innerWidth, innerHeight));
    let total = 0;
    this.columns.forEach((column, i) => {
      const longest = [...this.texts.values()].map(texts => texts[i]).sort((a, b) => b.length - a.length);
      const widths = longest.slice(0, 20).map(text => measure('13px', text) + (i ? 20 : 58));
      const headed = Math.max(measure('600 12px', column.name) + (i ? 28 : 38), measure('11px', column.unit) + 18);
      const width = Math.ceil(Math.min(most, Math.max(headed, ...widths)));
      const heading = Object.assign(element('th', '', column.numeric ? 'numeric' : ''), {role: 'columnheader'});
      heading.style.width = `${width}px`;
      heading.title = column.about ?? column.name;
      heading.append(element('span', column.name), element('small', column.unit));
      heading.onclick = () => this.sort(i);
      this.table.tHead.rows[0].append(heading);
      total += width;
    });
    this.table.style.width = `${total}px`;
  }

  /** Numbers start with the largest. Missing values come last either way. */
  sort(index) {
    const column = this.columns[index];
    const headings = [...this.table.tHead.rows[0].cells];
    const before = headings[index].getAttribute('aria-sort');
    const descending = before ? before === 'ascending' : column.numeric;
    headings.forEach(cell => cell.removeAttribute('aria-sort'));
    headings[index].setAttribute('aria-sort', descending ? 'descending' : 'ascending');
    const compare = column.numeric ? (a, b) => a - b : new Intl.Collator('en', {numeric: true}).compare;
    this.items.sort((first, second) => {
      const [a, b] = [column.value(first), column.value(second)];
      return (a === '') - (b === '') || (descending ? compare(b, a) : compare(a, b));
    });
    this.cursor = {row: -1, column: index};
    this.refresh();
  }

  /** Keeps the rows whose names hold every word. */
  search(text) {
    this.words = HullTable.fold(text).split(/\s+/);
    this.cursor.row = 0;
    this.refresh();
  }

  choose(item) {
    this.chosen = item;
    const row = this.matches.indexOf(item);
    if (row >= 0) this.moveTo(row); else this.draw();
  }

  press(event) {
    const {row, column} = this.cursor;
    const page = Math.max(1, Math.floor(this.room() / HullTable.ROW_HEIGHT));
    const down = {ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -row, End: Infinity}[event.key];
    const across = {ArrowLeft: -1, ArrowRight: 1}[event.key];
    if (event.altKey || event.metaKey) return;
    if (down !== undefined) {
      this.moveTo(Math.max(-1, Math.min(this.matches.length - 1, row + down)));
    } else if (across) {
      this.cursor.column = Math.max(0, Math.min(this.columns.length - 1, column + across));
      const cells = this.table.tHead.rows[0].cells;
      const {offsetLeft, offsetWidth} = cells[this.cursor.column];
      this.scroller.scrollLeft = this.cursor.column && Math.min(offsetLeft - cells[0].offsetWidth,
        Math.max(this.scroller.scrollLeft, offsetLeft + offsetWidth - this.scroller.clientWidth));
      this.draw();
    } else if (event.key === 'Enter' || event.key === ' ') {
      if (row < 0) this.sort(column); else this.onChoose(this.matches[row]);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** The height below the headings, less one row. */
  room() {
    return this.scroller.clientHeight - this.table.tHead.offsetHeight - HullTable.ROW_HEIGHT;
  }

  moveTo(row) {
    this.cursor.row = row;
    const top = row * HullTable.ROW_HEIGHT;
    this.scroller.scrollTop = Math.min(top, Math.max(this.scroller.scrollTop, top - this.room()));
    this.draw();
  }

  refresh() {
    this.matches = this.items.filter(item => this.words.every(word => this.searched.get(item).includes(word)));
    this.cursor.row = Math.min(this.cursor.row, this.matches.length - 1);
    this.scroller.setAttribute('aria-rowcount', this.matches.length + 1);
    this.scroller.scrollTop = 0;
    this.draw();
  }

  draw() {
    const {ROW_HEIGHT, SPARE_ROWS} = HullTable;
    const first = Math.max(0, Math.floor(this.scroller.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const count = Math.ceil(this.scroller.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const rows = this.matches.slice(first, first + count).map((item, i) => this.row(item, first + i));
    const gap = size => {
      const row = Object.assign(element('tr'), {ariaHidden: true});
      row.style.height = `${Math.max(0, size) * ROW_HEIGHT}px`;
      return row;
    };
    this.table.tBodies[0].replaceChildren(gap(first), ...rows, gap(this.matches.length - first - count));
    const {row, column} = this.cursor;
    const cell = (row < 0 ? this.table.tHead.rows[0] : rows[row - first])?.cells[column];
    this.table.querySelector('.cursor')?.classList.remove('cursor');
    cell?.classList.add('cursor');
    this.scroller.setAttribute('aria-activedescendant', cell ? cell.id = `cell${row}-${column}` : '');
  }

  row(item, index) {
    const row = Object.assign(element('tr'), {role: 'row', ariaRowIndex: index + 2, ariaSelected: item === this.chosen});
    row.style.height = `${HullTable.ROW_HEIGHT}px`;
    this.columns.forEach((column, i) => {
      const cell = element('td', this.texts.get(item)[i], column.numeric ? 'numeric' : '');
      row.append(Object.assign(cell, {role: 'gridcell', title: column.value(item)}));
    });
    row.firstChild.prepend(swatch(item));
    row.onclick = () => this.onChoose(item);
    return row;
  }
}

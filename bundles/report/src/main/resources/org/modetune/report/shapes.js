// Moves and turns the drawings in its own section. It paints what the class Still draws, from what SceneData writes.
// Names reach the page only through fillText and attributes, so they stay text.
(() => {
  'use strict';
  const section = document.currentScript.parentElement;
  const sketch = JSON.parse(document.currentScript.dataset.sketch);
  const PERIOD = 1800, MARGIN = 16, ARROW = 18, CLEARANCE = 80, MANY = 120, FEW = 40, KEY_STEP = 10, SLIVER = 1e-6;
  const POINTER = {length: 3.2, width: 1}, BOLD_POINTER = {length: 5, width: 2.2};
  const INK = '#1b2430', MUTED = '#566070', AT_REST = '#c3c9d2', BACKDROP = '#a9c9de', MISFIT = '#c2185b';
  const LIGHT = [0.2, -0.55, 0.81];
  const AFTER = {line: '#0072b2', pale: [232, 241, 250], deep: [56, 156, 220]};
  const BEFORE = {line: '#a85400', pale: [252, 243, 228], deep: [240, 156, 40]};
  // Turn and tilt, by the axis that is upright.
  const VIEWS = {
    1: {'x–y': [0, 0], 'x–z': [0, -90], 'y–z': [90, 0], 'Oblique': [32, 24]},
    2: {'x–y': [0, 90], 'x–z': [0, 0], 'y–z': [90, 0], 'Oblique': [32, 24]},
  };

  const calm = matchMedia('(prefers-reduced-motion: reduce)');
  /** What all figures share. Each has its own view. */
  const shared = {playing: !calm.matches, before: false, amplitude: 1};
  const figures = [];
  let frame = 0;

  const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

  function element(name, properties, ...children) {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children);
    return made;
  }

  /** Returns a function that gives how far a point lies to the right, downwards and towards the viewer. */
  function projection(upright, turn, tilt) {
    const [c, s] = [Math.cos(turn * Math.PI / 180), Math.sin(turn * Math.PI / 180)];
    const [level, steep] = [Math.cos(tilt * Math.PI / 180), Math.sin(tilt * Math.PI / 180)];
    return (x, y, z) => {
      const [depth, up] = upright === 2 ? [y, z] : [-z, y];
      const away = depth * c - x * s;
      return [x * c + depth * s, -up * level - away * steep, up * steep - away * level];
    };
  }

  /** Maps a flat list of points, each moved by a multiple of its motion. */
  function placed(map, points, motions = [], swing = 0) {
    const all = [];
    for (let k = 0; k < points.length; k += 3) {
      const at = axis => points[k + axis] + swing * (motions[k + axis] ?? 0);
      all.push(map(at(0), at(1), at(2)));
    }
    return all;
  }

  function normalOf(face, points) {
    const first = points[face[0]];
    let x = 0, y = 0, z = 0;
    for (let k = 2; k < face.length; k++) {
      const a = points[face[k - 1]], b = points[face[k]];
      const ax = a[0] - first[0], ay = a[1] - first[1], az = a[2] - first[2];
      const bx = b[0] - first[0], by = b[1] - first[1], bz = b[2] - first[2];
      x += ay * bz - az * by;
      y += az * bx - ax * bz;
      z += ax * by - ay * bx;
    }
    const length = Math.hypot(x, y, z) || 1;
    return [x / length, y / length, z / length];
  }

  /** Returns how far a polygon lies in front of a point, or 0 if it does not cover it. */
  function heightAbove(face, points, [x, y, z]) {
    const cross = (p, q) => (p[0] - x) * (q[1] - y) - (p[1] - y) * (q[0] - x);
    const a = points[face[0]];
    for (let k = 2; k < face.length; k++) {
      const b = points[face[k - 1]], c = points[face[k]];
      const u = cross(b, c), v = cross(c, a), w = cross(a, b), area = u + v + w;
      const isSliver = Math.abs(area) <= SLIVER * ((c[0] - a[0]) ** 2 + (c[1] - a[1]) ** 2);
      if (!isSliver && u / area >= 0 && v / area >= 0 && w / area >= 0) {
        return (u * a[2] + v * b[2] + w * c[2]) / area - z;
      }
    }
    return 0;
  }

  /** Returns the polygons, each with how far it moves beside the spot that moves most. */
  function facesOf(pose) {
    const motions = placed((...motion) => motion, pose.motions);
    const largest = motions.reduce((most, motion) => Math.max(most, Math.hypot(...motion)), 0) || 1;
    const describe = isWall => places => {
      const mean = axis => places.reduce((sum, place) => sum + motions[place][axis], 0) / places.length;
      return {places, isWall, level: Math.hypot(mean(0), mean(1), mean(2)) / largest};
    };
    return motions.length ? [...sketch.shells.map(describe(false)), ...sketch.walls.map(describe(true))] : [];
  }

  class Painter {
    constructor(canvas) {
      this.pen = canvas.getContext('2d');
    }

    stroke(colour, width) {
      Object.assign(this.pen, {strokeStyle: colour, lineWidth: width, lineJoin: 'round', lineCap: 'round'});
      this.pen.stroke();
    }

    line(from, to) {
      this.pen.moveTo(from[0], from[1]);
      this.pen.lineTo(to[0], to[1]);
    }

    circle([x, y], radius) {
      this.pen.moveTo(x + radius, y);
      this.pen.arc(x, y, radius, 0, 2 * Math.PI);
    }

    strands(strands, points, colour, width, dot) {
      this.pen.beginPath();
      for (const strand of strands) {
        const [a, b, c, d] = strand.map(place => points[place]);
        if (d) {
          this.pen.moveTo(a[0], a[1]);
          this.pen.bezierCurveTo(b[0], b[1], c[0], c[1], d[0], d[1]);
        } else if (b) {
          this.line(a, b);
        } else if (dot) {
          this.circle(a, dot);
        }
      }
      this.stroke(colour, width);
    }

    /** Paints from the back to the front, and returns the polygons that face the viewer. */
    faces(faces, points, {pale, deep}) {
      const seen = faces
        .map(face => ({
          face,
          normal: normalOf(face.places, points),
          depth: face.places.reduce((sum, place) => sum + points[place][2], 0) / face.places.length,
        }))
        .filter(({face, normal}) => !face.isWall || normal[2] < 0)
        .sort((a, b) => a.depth - b.depth);
      for (const {face, normal} of seen) {
        const light = 0.74 + 0.26 * Math.abs(normal[0] * LIGHT[0] + normal[1] * LIGHT[1] + normal[2] * LIGHT[2]);
        const shade = by => `rgb(${pale.map((low, k) => Math.floor(by * (low + face.level * (deep[k] - low))))})`;
        this.pen.beginPath();
        face.places.forEach(place => this.pen.lineTo(points[place][0], points[place][1]));
        this.pen.closePath();
        this.pen.fillStyle = shade(light);
        this.pen.fill();
        this.stroke(sketch.showsElements ? shade(0.72 * light) : this.pen.fillStyle, sketch.showsElements ? 0.5 : 0.7);
      }
      return seen.map(({face}) => face.places);
    }

    stations(stations, radius, pointer, globalAlpha) {
      const length = pointer.length * radius / 100;
      this.pen.save();
      Object.assign(this.pen, {globalAlpha, fillStyle: '#fff'});
      this.pen.beginPath();
      stations.forEach(({computed, measured}) => this.line(computed, measured));
      this.stroke(MISFIT, 1.6);
      this.pen.beginPath();
      stations.forEach(({measured: at, directions}) =>
        directions.forEach(([x, y]) => this.line(at, [at[0] + length * x, at[1] + length * y])));
      this.stroke(INK, pointer.width);
      this.pen.beginPath();
      stations.forEach(({measured}) => this.circle(measured, radius));
      this.pen.fill();
      this.stroke(INK, 1.2);
      this.pen.restore();
    }

    axes(project, origin) {
      placed(project, [1, 0, 0, 0, 1, 0, 0, 0, 1]).forEach(([x, y], axis) => {
        const length = Math.hypot(x, y);
        if (length > 0.1) {
          this.pen.beginPath();
          this.line(origin, [origin[0] + ARROW * x, origin[1] + ARROW * y]);
          this.stroke('#8a93a1', 1);
          const beyond = ARROW + 7 / length;
          this.label('xyz'[axis], origin[0] + beyond * x, origin[1] + beyond * y, 'center', MUTED);
        }
      });
    }

    label(text, x, y, textAlign, fillStyle) {
      Object.assign(this.pen, {font: '11px sans-serif', textAlign, textBaseline: 'middle', fillStyle});
      Object.assign(this.pen, {strokeStyle: '#fff', lineWidth: 3});
      this.pen.strokeText(text, x, y);
      this.pen.fillText(text, x, y);
    }
  }

  class Figure {
    constructor(stage) {
      this.scene = JSON.parse(stage.dataset.scene);
      this.faces = this.scene.poses.map(facesOf);
      const still = stage.querySelector('svg');
      this.canvas = element('canvas', {tabIndex: 0, title: 'Drag, or use the arrow keys, to turn it'});
      this.canvas.setAttribute('role', 'img');
      this.canvas.setAttribute('aria-label', `${still.getAttribute('aria-label')}. The arrow keys turn it.`);
      this.canvas.style.aspectRatio = `${still.viewBox.baseVal.width} / ${still.viewBox.baseVal.height}`;
      this.painter = new Painter(this.canvas);
      stage.append(this.canvas, this.controls(stage));
      stage.classList.add('live');
      this.look(this.scene.turn, this.scene.tilt);
      this.listen();
      new IntersectionObserver(entries => {
        this.isOnScreen = entries.at(-1).isIntersecting;
        this.redraw();
      }).observe(this.canvas);
      new ResizeObserver(() => this.look(this.turn, this.tilt)).observe(this.canvas);
    }

    controls(stage) {
      const button = (text, onclick) => element('button', {type: 'button', onclick}, text);
      this.play = button('', () => share({playing: !shared.playing}));
      this.states = this.scene.poses.length < 2 ? [] : [true, false].map(before =>
        button(before ? 'Before' : 'After', () => share({before})));
      const views = VIEWS[this.scene.upright];
      this.views = element('select', {ariaLabel: 'View', onchange: () => this.look(...views[this.views.value])},
        element('option', {hidden: true, disabled: true}, 'Turned'),
        ...Object.keys(views).map(name => element('option', {}, name)));
      this.slider = element('input', {
        type: 'range', min: 0.2, max: 3, step: 0.1, ariaLabel: 'Amplitude', title: 'Amplitude',
        oninput: () => share({amplitude: this.slider.valueAsNumber}),
      });
      const large = button('Enlarge', () =>
        large.textContent = stage.parentElement.classList.toggle('enlarged') ? 'Reduce' : 'Enlarge');
      const choice = element('span', {className: 'choice'}, ...this.states);
      return element('div', {className: 'controls'},
        ...this.scene.moves ? [this.play, choice, this.views, this.slider, large] : [this.views]);
    }

    listen() {
      const canvas = this.canvas;
      let grip = null;
      canvas.onpointerdown = event => {
        grip = event.isPrimary && event.button === 0 ? event : grip;
        canvas.setPointerCapture(event.pointerId);
        this.point(event);
      };
      canvas.onpointermove = event => {
        if (grip?.pointerId === event.pointerId) {
          this.turnBy((grip.clientX - event.clientX) / 2, (event.clientY - grip.clientY) / 2);
          grip = event;
        } else {
          this.point(event);
        }
      };
      canvas.onpointerup = canvas.onpointercancel = () => grip = null;
      canvas.onpointerleave = event => event.pointerType === 'mouse' && this.point(null);
      canvas.ondblclick = () => this.look(this.scene.turn, this.scene.tilt);
      const louder = step => () => share({amplitude: clamp(shared.amplitude + step, 0.2, 3)});
      const keys = {
        'ArrowLeft': () => this.turnBy(KEY_STEP, 0),
        'ArrowRight': () => this.turnBy(-KEY_STEP, 0),
        'ArrowUp': () => this.turnBy(0, -KEY_STEP),
        'ArrowDown': () => this.turnBy(0, KEY_STEP),
        'Home': canvas.ondblclick,
        ' ': this.play.onclick,
        '+': louder(0.2),
        '-': louder(-0.2),
      };
      canvas.onkeydown = event => {
        if (keys[event.key] && !event.ctrlKey && !event.metaKey && !event.altKey) {
          event.preventDefault();
          keys[event.key]();
        }
      };
    }

    /** Notes where the pointer is, so that the sensors there are named. */
    point(event) {
      this.pointer = event && [event.offsetX, event.offsetY];
      this.redraw();
    }

    /** The drawing shrinks if it must, but does not grow, while it is turned by hand. */
    turnBy(turn, tilt) {
      this.look((this.turn + turn) % 360, clamp(this.tilt + tilt, -90, 90), this.chosenZoom);
    }

    /** Takes a view, and fits the whole swing of every pose into it. */
    look(turn, tilt, largestZoom) {
      const {upright, poses, stations} = this.scene;
      Object.assign(this, {turn, tilt, project: projection(upright, turn, tilt)});
      const reach = [shared.amplitude, -shared.amplitude].flatMap(swing => poses.flatMap(pose => [
        ...placed(this.project, sketch.spots, pose.motions, swing),
        ...placed(this.project, stations, pose.measured, swing)]));
      const [[left, right], [top, bottom]] = [0, 1].map(axis => reach.reduce(
        ([low, high], at) => [Math.min(low, at[axis]), Math.max(high, at[axis])], [reach[0][axis], reach[0][axis]]));
      const {clientWidth: width, clientHeight: height} = this.canvas;
      const fit = Math.min((width - 4 * MARGIN) / (right - left + 1), (height - 2 * MARGIN) / (bottom - top + 1));
      const zoom = Math.min(fit, largestZoom ?? fit);
      Object.assign(this, {zoom, chosenZoom: largestZoom ?? fit});
      this.onCanvas = (...point) => {
        const [x, y, z] = this.project(...point);
        return [width / 2 + MARGIN + zoom * (x - (left + right) / 2), height / 2 + zoom * (y - (top + bottom) / 2), zoom * z];
      };
      const views = VIEWS[upright];
      this.views.value = Object.keys(views).find(name => `${views[name]}` === `${[turn, tilt]}`) ?? 'Turned';
      this.redraw();
    }

    showShared() {
      this.play.textContent = shared.playing ? 'Pause' : 'Play';
      this.states.forEach((button, k) => button.setAttribute('aria-pressed', shared.before === (k === 0)));
      this.slider.value = shared.amplitude;
      this.redraw();
    }

    redraw() {
      this.isStale = true;
      frame ||= requestAnimationFrame(tick);
    }

    paint(swing) {
      const {canvas, painter, scene} = this;
      const {clientWidth: width, clientHeight: height} = canvas;
      // Setting the size also clears it.
      Object.assign(canvas, {width: width * devicePixelRatio, height: height * devicePixelRatio});
      painter.pen.scale(devicePixelRatio, devicePixelRatio);
      const index = shared.before ? 0 : scene.poses.length - 1;
      const pose = scene.poses[index];
      const colours = index < scene.poses.length - 1 ? BEFORE : AFTER;
      const isDense = sketch.strands.length > MANY;
      const rest = placed(this.onCanvas, sketch.spots);
      painter.strands([...sketch.outline, ...sketch.strands], rest, AT_REST, isDense ? 0.5 : 1, 0);
      const moved = placed(this.onCanvas, sketch.spots, pose.motions, swing);
      const covers = painter.faces(this.faces[index], moved, colours);
      const line = scene.moves ? colours.line : BACKDROP;
      painter.strands(pose.motions.length ? sketch.strands : [], moved, line, isDense ? 0.8 : 1.8, 1);
      const measured = placed(this.onCanvas, scene.stations, pose.measured, swing);
      const stations = placed(this.onCanvas, scene.stations, pose.computed, swing).map((computed, k) => ({
        computed,
        measured: measured[k],
        directions: placed(this.project, scene.directions[k]),
        isBehind: covers.some(face => heightAbove(face, moved, computed) > CLEARANCE * this.zoom),
      }));
      const radius = stations.length > FEW ? 2.4 : 3.5;
      const pointer = scene.moves ? POINTER : BOLD_POINTER;
      painter.stations(stations.filter(station => station.isBehind), radius, pointer, 0.45);
      painter.stations(stations.filter(station => !station.isBehind), radius, pointer, 1);
      painter.axes(this.project, [ARROW + 12, height - ARROW - 12]);
      if (!scene.moves && measured.length <= FEW) {
        measured.forEach(([x, y], k) => painter.label(scene.names[k], x, y + 13, 'center', INK));
      } else {
        this.name(measured, width);
      }
      this.isStale = false;
    }

    /** Names the sensors that are nearest to the pointer, wherever they are in their swing. */
    name(measured, width) {
      if (this.pointer && measured.length) {
        const rest = placed(this.onCanvas, this.scene.stations);
        const away = at => Math.hypot(at[0] - this.pointer[0], at[1] - this.pointer[1]);
        const distances = (shared.playing ? rest : measured).map(away);
        const nearest = distances.indexOf(Math.min(...distances));
        if (distances[nearest] < 2 * MARGIN) {
          const [x, y] = measured[nearest];
          const onLeft = x < width / 2;
          this.painter.label(this.scene.names[nearest], x + (onLeft ? 8 : -8), y - 9, onLeft ? 'left' : 'right', INK);
        }
      }
    }
  }

  function share(change) {
    Object.assign(shared, change);
    for (const figure of figures) {
      figure.showShared();
      if ('amplitude' in change) {
        figure.look(figure.turn, figure.tilt);
      }
    }
  }

  /** Paints what is on screen, and asks for another frame only while some of that moves. A pause shows the full swing. */
  function tick(time) {
    const shown = figures.filter(figure => figure.isOnScreen);
    const swing = shared.amplitude * (shared.playing ? Math.cos(2 * Math.PI * time / PERIOD) : 1);
    const isMoving = figure => shared.playing && figure.scene.moves;
    shown.filter(figure => isMoving(figure) || figure.isStale).forEach(figure => figure.paint(swing));
    frame = shown.some(isMoving) ? requestAnimationFrame(tick) : 0;
  }

  section.querySelectorAll('.stage').forEach(stage => figures.push(new Figure(stage)));
  section.classList.add('moving');
  calm.onchange = () => share({playing: !calm.matches});
  share({});
})();

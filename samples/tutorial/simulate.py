"""Simulates the tutorial's modal test, and prints it as a Universal File. It needs ccx.

    python3 simulate.py > test.uff
"""

import math
import random
import re
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).parent

# The bridge "as built": the lines of the deck that differ from the design.
AS_BUILT = {
    "*SHELL SECTION, ELSET=DECK, MATERIAL=CONCRETE\n": (
        "*MATERIAL, NAME=AS_BUILT\n*ELASTIC\n3.7E10, 0.2\n*DENSITY\n2500.\n"
        "*SHELL SECTION, ELSET=DECK, MATERIAL=AS_BUILT\n"
    ),
    "ELSET=LONG_STAYS\n\n1.E7\n": "ELSET=LONG_STAYS\n\n8.E6\n",
    "ELSET=BEARINGS\n3\n6.E7\n": "ELSET=BEARINGS\n3\n2.4E7\n",
    "*END STEP\n": "*NODE PRINT, NSET=NALL\nU\n*END STEP\n",
}
MODES = 5
FREQUENCY_ERROR = 0.003
SHAPE_ERROR = 0.02
# Each measuring point has a vertical accelerometer, near this node of the deck.
POINTS = {1: 41, 2: 43, 3: 121, 4: 123, 5: 161, 6: 163, 7: 201, 8: 203, 9: 241, 10: 243, 11: 281, 12: 283, 13: 321, 14: 323}
UPSIDE_DOWN = 7
HUM_HZ = 6.0


def as_built_modes():
    """Returns each mode's frequency, and its vertical displacements by node."""
    deck = (HERE / "bridge.inp").read_text()
    for design, built in AS_BUILT.items():
        if design not in deck:
            raise SystemExit(f"bridge.inp lacks {design!r}")
        deck = deck.replace(design, built)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "built.inp").write_text(deck)
        Path(folder, "mesh.inp").write_text((HERE / "mesh.inp").read_text())
        subprocess.run(["ccx", "built"], cwd=folder, check=True, capture_output=True)
        table, *shapes = Path(folder, "built.dat").read_text().split("displacements")
    frequencies = re.findall(r"^ +\d+ +\S+ +\S+ +(\S+) +\S+$", table, re.M)
    vertical = [re.findall(r"^ +(\d+) +\S+E\S+ +\S+ +(\S+)$", shape, re.M) for shape in shapes]
    return [(float(hz), {int(node): float(z) for node, z in rows}) for hz, rows in zip(frequencies, vertical)]


def measured(frequency, shape, noise):
    largest = max((shape[node] for node in POINTS.values()), key=abs)
    readings = {point: shape[node] / largest + noise.gauss(0, SHAPE_ERROR) for point, node in POINTS.items()}
    readings[UPSIDE_DOWN] *= -1
    return frequency * (1 + noise.gauss(0, FREQUENCY_ERROR)), readings


def print_dataset(number, lines):
    print(f"{-1:6}", f"{number:6}", *lines, f"{-1:6}", sep="\n")


def integers(*values):
    return "".join(f"{value:10}" for value in values)


def reals(*values):
    return "".join(f"{value:13.5E}" for value in values)


def print_geometry(noise):
    """Prints the points in millimetres, as a tape measure would find them."""
    units = [f"{5:10}{'mm (milli newton)':20}{2:10}", f"{1000:25.17E}{1000:25.17E}{1:25.17E}", f"{273.15:25.17E}"]
    print_dataset(164, units)
    lines = []
    for point, node in POINTS.items():
        x, y = 1000 * (node // 10), math.copysign(1450, node % 10 - 2)
        lines.append(integers(point, 0, 0, 1) + reals(round(x + noise.gauss(0, 20), -1), y, 125))
    print_dataset(15, lines)


def print_mode(number, frequency, readings):
    lines = ["Simulated test of the tutorial's footbridge", f"Mode {number}", "NONE", "NONE", "NONE"]
    lines += [integers(1, 2, 2, 8, 2, 3), integers(2, 4, 1, number), reals(frequency, 0, 0, 0)]
    for point, reading in readings.items():
        lines += [integers(point), reals(0, 0, reading)]
    print_dataset(55, lines)


def main():
    noise = random.Random(1)
    modes = [measured(frequency, shape, noise) for frequency, shape in as_built_modes()[:MODES]]
    modes.append((HUM_HZ, {point: noise.uniform(-1, 1) for point in POINTS}))
    print_geometry(noise)
    for number, (frequency, readings) in enumerate(sorted(modes), start=1):
        print_mode(number, frequency, readings)


if __name__ == "__main__":
    main()

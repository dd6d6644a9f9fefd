package org.modetune.formats;

import java.util.Optional;
import org.modetune.formats.ModesFile.Unit;
import org.modetune.formats.table.Headings;

/** The unit in which a table gives its frequencies. */
final class HeadingUnits {
    private HeadingUnits() {}

    /** Returns the unit of a frequency's heading, if it and the cell for its unit, which may be empty, agree on one. */
    static Optional<Unit> of(String heading, String unitCell) {
        Optional<Unit> below = Headings.unit(unitCell).map(HeadingUnits::spelled);
        return Headings.frequency(heading).flatMap(frequency -> {
            Optional<Unit> stated = frequency.unit().map(HeadingUnits::spelled).or(() -> below);
            boolean inDoubt = below.isPresent() ? !below.equals(stated) : frequency.mayBeSensor();
            return inDoubt ? Optional.empty() : fitting(frequency.quantity(), stated);
        });
    }

    /** Returns the stated unit if the quantity can have it or, with none stated, the one that goes without saying. */
    private static Optional<Unit> fitting(Headings.Quantity quantity, Optional<Unit> stated) {
        Optional<Unit> implied = switch (quantity) {
            case CIRCULAR_FREQUENCY -> Optional.of(Unit.RADIANS_PER_SECOND);
            case EIGENVALUE, OMEGA_SQUARED -> Optional.of(Unit.SQUARED);
            case FREQUENCY, OTHER_SQUARE, PERIOD -> Optional.empty();
        };
        return stated.or(() -> implied).filter(unit -> switch (quantity) {
            case PERIOD -> unit == Unit.SECONDS;
            case OMEGA_SQUARED, OTHER_SQUARE -> unit == Unit.SQUARED;
            case FREQUENCY, CIRCULAR_FREQUENCY, EIGENVALUE -> unit != Unit.SECONDS;
        });
    }

    private static Unit spelled(String unit) {
        if (unit.endsWith("2")) {
            return Unit.SQUARED;
        }
        return switch (unit.charAt(0)) {
            case 'r' -> Unit.RADIANS_PER_SECOND;
            case 's' -> Unit.SECONDS;
            case 'k' -> Unit.KILOHERTZ;
            default -> Unit.HERTZ;
        };
    }
}

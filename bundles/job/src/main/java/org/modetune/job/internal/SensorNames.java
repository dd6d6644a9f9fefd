package org.modetune.job.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.formats.measured.Channel;
import org.modetune.formats.measured.Mode;
import org.modetune.formats.measured.Modes;
import org.modetune.formats.measured.SensorLabel;

/**
 * Spells labels such as {@code 101:-Z} as the model does, and turns their readings round where they point against an
 * axis. A label that the model or the job itself defines stays as it is written.
 */
final class SensorNames {
    private static final Pattern ROW = Pattern.compile("(?i)(?:u|dof)[ _]?([1-9]\\d*)");

    private final Set<Dof> dofs;
    private final Set<Dof> combinations = new HashSet<>();
    private final NodeMap nodes;

    SensorNames(Node test, ModelSnapshot model, NodeMap nodes) {
        this.dofs = Set.copyOf(model.dofs());
        this.nodes = nodes;
        test.find("sensors").map(Values::items).orElse(List.of()).stream()
                .filter(Node::isMapping)
                .map(item -> item.get("name"))
                .forEach(name -> combinations.add(name.located(() -> new Dof(name.text()))));
    }

    /** Returns a label as the job's sensors are called. */
    String spelt(String label) {
        if (isDefined(label)) {
            return label;
        }
        Matcher row = ROW.matcher(label);
        if (row.matches() && dofs.contains(new Dof(row.group(1)))) {
            return row.group(1);
        }
        return SensorLabel.of(label).map(SensorLabel::dof).orElse(label);
    }

    private boolean isDefined(String label) {
        Dof dof = new Dof(label);
        return NodeMap.directionOf(label) > 0
                || dofs.contains(dof)
                || combinations.contains(dof)
                || nodes.dofOf(label).isPresent();
    }

    private static boolean isReversed(String label) {
        return SensorLabel.of(label).filter(SensorLabel::reversed).isPresent();
    }

    Modes respelt(Modes table) {
        List<Channel> sensors = new ArrayList<>();
        Map<Dof, String> written = new HashMap<>();
        for (Channel sensor : table.sensors()) {
            String label = spelt(sensor.label());
            String other = written.put(new Dof(label), sensor.label());
            if (other != null) {
                throw new InputException(sensor.place() + ": the sensors " + Names.quote(other) + " and "
                        + Names.quote(sensor.label()) + " read the same DOF: remove one");
            }
            sensors.add(new Channel(label, sensor.place()));
        }
        List<Integer> reversed = IntStream.range(0, sensors.size())
                .filter(s -> !sensors.get(s).equals(table.sensors().get(s))
                        && isReversed(table.sensors().get(s).label()))
                .boxed()
                .toList();
        return turned(table.with(sensors, table.modes()), reversed)
                .noting(List.of(), lostSign(table).stream().toList());
    }

    /** Returns the table with the opposite sign in some of its columns. */
    static Modes turned(Modes table, List<Integer> reversed) {
        return table.with(
                table.sensors(),
                table.modes().stream().map(mode -> turned(mode, reversed)).toList());
    }

    private static Mode turned(Mode mode, List<Integer> reversed) {
        if (reversed.isEmpty()) {
            return mode;
        }
        double[] real = mode.shape().toArray();
        double[] imaginary = mode.imaginary().toArray();
        for (int s : reversed) {
            real[s] = 0 - real[s];
            imaginary[s] = 0 - imaginary[s];
        }
        return mode.withShape(real, imaginary);
    }

    private Optional<String> lostSign(Modes table) {
        return table.sensors().stream()
                .filter(sensor -> nodes.dofOf(sensor.label()).isPresent() && isReversed(sensor.label()))
                .findFirst()
                .map(sensor -> sensor.place() + ": the table of nodes puts " + Names.quote(sensor.label())
                        + " on a DOF as it reads, without its sign: to have it turned round, list it there as "
                        + Names.quote(
                                SensorLabel.of(sensor.label()).orElseThrow().dof()));
    }
}

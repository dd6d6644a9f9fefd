package org.modetune.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.Receipt;
import org.modetune.formats.Names;
import org.modetune.job.FileJob;

/** A job file's model under a name of the user's choice. */
final class OpenedModel implements HostModel {
    private final String name;
    private final FileJob job;
    private final List<Long> stamps;

    OpenedModel(String name, FileJob job) {
        this.name = name;
        this.job = job;
        this.stamps = stampsOf(job);
    }

    /** Returns the file's name without its ending or, for the usual {@code job.yaml}, its folder's. */
    static String nameFor(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        String stem = String.valueOf(whole.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return stem.equals("job") && whole.getNameCount() > 1
                ? whole.getName(whole.getNameCount() - 2).toString()
                : stem;
    }

    FileJob job() {
        return job;
    }

    /** Returns the job, unless an update by it would not be that of the files as the user now sees them. */
    FileJob currentJob() {
        List<Long> now = stampsOf(job);
        for (int index = 0; index < now.size(); index++) {
            if (!now.get(index).equals(stamps.get(index))) {
                throw new InputException(job.inputs().get(index) + " has changed since " + Names.quote(name)
                        + " was opened: open the job again");
            }
        }
        return job;
    }

    boolean isFrom(Path file) {
        return job.inputs()
                .get(0)
                .toAbsolutePath()
                .normalize()
                .equals(file.toAbsolutePath().normalize());
    }

    boolean hasNewValues() {
        return !valuesOf(job.model()).equals(valuesOf(snapshot()));
    }

    private static List<Double> valuesOf(ModelSnapshot model) {
        return model.parameters().stream().map(Parameter::nominal).toList();
    }

    private static List<Long> stampsOf(FileJob job) {
        return job.inputs().stream().map(file -> file.toFile().lastModified()).toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public ModelSnapshot snapshot() {
        return job.host().snapshot();
    }

    @Override
    public Receipt apply(long revision, Map<String, Double> values) {
        return job.host().apply(revision, values);
    }

    @Override
    public void revert(Receipt receipt) {
        job.host().revert(receipt);
    }
}

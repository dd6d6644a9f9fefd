package org.modetune.host.matrices.export;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.modetune.api.host.Dof;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.formats.MappingFile;
import org.modetune.formats.MatrixFile;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.formats.StoredMatrix;
import org.modetune.formats.hooks.Cautions;
import org.modetune.job.host.PathResolver;

/** Reads what a job gives for a matrix: FILE, FILE#NAME, a mapping with a file and its options, or a list of those. */
public final class Summands {
    public static final String STIFFNESS = "stiffness";
    public static final String MASS = "mass";
    public static final String MAPPING = "mapping";

    private static final int MAX_LISTED = 12;

    private final Node model;
    private final PathResolver paths;
    private final Map<Path, MatrixFile> collections = new HashMap<>();
    private final Map<Path, MappingFile> mappings = new HashMap<>();
    private final Set<String> cautions = new LinkedHashSet<>();

    public Summands(Node model, PathResolver paths) {
        this.model = model;
        this.paths = paths;
    }

    /** Returns the summands, at least one, of the {@code stiffness} or the {@code mass} of the model or a parameter. */
    public List<Summand> read(Node owner, String key) {
        Node value = owner.get(key);
        List<Node> items = value.isList() ? value.list() : List.of(value);
        if (items.isEmpty()) {
            throw value.error("the list of matrices is empty");
        }
        return items.stream().map(item -> summand(item, owner, key)).toList();
    }

    /** Does the same, and returns none if the key is not there. */
    public List<Summand> readIfGiven(Node owner, String key) {
        return owner.find(key).isEmpty() ? List.of() : read(owner, key);
    }

    /** Returns what the files that were read so far give cause to doubt. */
    public List<String> cautions() {
        return List.copyOf(cautions);
    }

    private Summand summand(Node item, Node owner, String key) {
        Node name = item.isMapping() ? item.allowKeys("file", "factor", MAPPING).get("file") : item;
        String text = name.text();
        int mark = text.lastIndexOf('#');
        boolean named = mark > 0 && !paths.exists(name);
        MatrixFile file = file(paths.resolve(named ? name.withText(text.substring(0, mark)) : name));
        StoredMatrix stored = named ? name.located(() -> file.get(text.substring(mark + 1))) : usual(file, name, key);
        SymmetricMatrix matrix = stored.symmetric();
        Cautions.of(stored).forEach(caution -> cautions.add(file.file().getFileName() + ": " + caution));
        if (!named && isOtherKind(file, stored, key)) {
            cautions.add(text + " is given as " + key + ", but seems to hold the "
                    + (key.equals(MASS) ? STIFFNESS : MASS) + ": check that the two are not exchanged");
        }
        Optional<Node> mapping =
                option(item, MAPPING).or(() -> owner.find(MAPPING)).or(() -> model.find(MAPPING));
        List<Dof> labels = stored.dofs();
        if (labels.isEmpty() && matrix.size() > 0 && mapping.isPresent()) {
            MappingFile rows = mappings.computeIfAbsent(paths.resolve(mapping.get()), MappingFile::read);
            labels = name.located(() -> rows.dofs(stored));
        }
        double factor = option(item, "factor").map(Node::number).orElse(1.0);
        return new Summand(name, file.file(), matrix, stored.hasStatedSize(), labels, factor);
    }

    private static boolean isOtherKind(MatrixFile file, StoredMatrix stored, String key) {
        return file.format().endsWith((key.equals(MASS) ? STIFFNESS : MASS) + " matrix")
                || (key.equals(MASS) ? file.stiffness() : file.mass()).equals(Optional.of(stored));
    }

    private static Optional<Node> option(Node item, String key) {
        return item.isMapping() ? item.find(key) : Optional.empty();
    }

    /** Only a file of several matrices is worth keeping. */
    private MatrixFile file(Path path) {
        MatrixFile file = collections.get(path);
        if (file == null) {
            file = MatrixFile.read(path);
            if (file.matrices().size() > 1) {
                collections.put(path, file);
            }
        }
        return file;
    }

    private static StoredMatrix usual(MatrixFile file, Node name, String key) {
        List<StoredMatrix> all = file.matrices();
        if (all.size() == 1) {
            return all.get(0);
        }
        if (all.isEmpty()) {
            throw name.error(name.text() + " holds no matrix");
        }
        return (key.equals(MASS) ? file.mass() : file.stiffness())
                .orElseThrow(() -> name.error(name.text() + " holds " + all.size() + " matrices: name one, as in "
                        + name.text() + "#NAME, of "
                        + all.stream()
                                .limit(MAX_LISTED)
                                .map(matrix -> Names.quote(matrix.name()))
                                .collect(Collectors.joining(", "))
                        + (all.size() > MAX_LISTED ? " and more" : "")));
    }
}

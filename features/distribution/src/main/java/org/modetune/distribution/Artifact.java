package org.modetune.distribution;

import java.nio.file.Path;

/** A jar that Maven has built or downloaded. */
public record Artifact(String groupId, String artifactId, String version, Path file) {}

package org.modetune.updating;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings under the PID {@code org.modetune.updating}. A change holds for the updates that begin after it. */
@ObjectClassDefinition(name = "Modetune", description = "What model updates may use of this machine.")
public @interface UpdatingConfiguration {
    @AttributeDefinition(
            name = "Threads",
            description = "For all updates together. 0 means one for each core.",
            min = "0")
    int threads() default 0;

    @AttributeDefinition(
            name = "Memory (MB)",
            description = "For the large arrays of all updates together. 0 means three quarters of the heap.",
            min = "0")
    long memoryMegabytes() default 0;

    @AttributeDefinition(
            name = "Updates at once",
            description = "They share the threads and the memory equally, and further ones wait.",
            min = "1")
    int parallelUpdates() default 1;

    @AttributeDefinition(
            name = "Time limit (s)",
            description = "The longest that an update may ask for. 0 means no limit.",
            min = "0")
    long timeLimitSeconds() default 0;
}

package org.modetune.rest.web;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings under the PID {@code org.modetune.rest}. A change starts the workbench anew. */
@ObjectClassDefinition(name = "Modetune workbench", description = "The REST API and the workbench page.")
public @interface WorkbenchConfiguration {
    @AttributeDefinition(
            name = "Data folder",
            required = false,
            description = "Where uploads, applied values and runs are kept. By default, the bundle's own data area.")
    String folder() default "";

    /** The leading dot that this name stands for keeps the token out of the service's properties. */
    @AttributeDefinition(
            name = "Token",
            required = false,
            type = AttributeType.PASSWORD,
            description = "16 to 128 letters, digits, - and _. By default a random one, which goes to the log.")
    String _token() default "";

    @AttributeDefinition(name = "Remote clients", description = "Whether other machines may call.")
    boolean remote() default false;

    @AttributeDefinition(
            name = "Host names",
            required = false,
            description = "Names by which clients reach this server, besides localhost.")
    String[] hosts() default {};

    @AttributeDefinition(
            name = "Dedicated web server",
            description = "Whether the guards cover every path, and not only Modetune's.")
    boolean dedicated() default false;

    @AttributeDefinition(name = "Bytes in a JSON body", min = "1")
    long limit_jsonBytes() default 1L << 20;

    @AttributeDefinition(name = "Bytes in an upload", min = "1")
    long limit_uploadBytes() default 2L << 30;

    @AttributeDefinition(name = "Files in an upload", min = "1")
    long limit_uploadFiles() default 2000;

    @AttributeDefinition(name = "Uploads not yet opened", min = "1")
    long limit_uploads() default 100;

    @AttributeDefinition(name = "Open uploaded jobs", min = "1")
    long limit_jobs() default 100;

    @AttributeDefinition(name = "Queued and running runs", min = "1")
    long limit_activeRuns() default 64;

    @AttributeDefinition(name = "Kept runs", min = "1")
    long limit_keptRuns() default 10_000;

    @AttributeDefinition(name = "Bytes on disk", min = "1")
    long limit_diskBytes() default 20L << 30;
}

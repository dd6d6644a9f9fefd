package org.modetune.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modetune.api.update.UpdatingService;
import org.modetune.formats.hooks.Features;
import org.modetune.job.JobReader;
import org.modetune.launcher.Application;
import org.modetune.linalg.DenseKernels;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.log.LogReaderService;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Parses the arguments, runs one command, and turns every fault into one line and an exit status. */
@Component
public final class CommandLineApplication implements Application {
    private final JobReader jobs;
    private final UpdatingService updating;
    private final Supplier<DenseKernels> kernels;
    private final LogReaderService log;
    private final String version;
    private final Samples samples;
    private final OptionalFeatures features;
    private final Cancellation cancellation = new Cancellation();

    @Activate
    public CommandLineApplication(
            BundleContext context,
            @Reference LogReaderService log,
            @Reference JobReader jobs,
            @Reference UpdatingService updating,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    DenseKernels kernels) {
        this.log = log;
        this.jobs = jobs;
        this.updating = updating;
        this.kernels = () -> kernels == null ? DenseKernels.pureJava() : kernels;
        Path home = Path.of(Objects.requireNonNullElse(context.getProperty("modetune.home"), "."));
        this.samples = new Samples(home);
        this.features = new OptionalFeatures(context, home);
        this.version = context.getBundle().getVersion().toString();
    }

    @Command(
            name = "modetune",
            description = "Updates a finite-element model to measured modes, and proves the global optimum.",
            synopsisSubcommandLabel = "COMMAND",
            footer = "%nExit status: 0 with a result, 2 for input that cannot be used, 1 otherwise.")
    static final class Root {
        @Option(
                names = {"-h", "--help"},
                usageHelp = true,
                scope = ScopeType.INHERIT,
                description = "Show this help.")
        boolean help;

        @Option(
                names = {"-V", "--version"},
                versionHelp = true,
                description = "Show the version.")
        boolean version;
    }

    @Override
    public int run(List<String> arguments) {
        Terminal terminal = Terminal.standard();
        CommandLine line = new CommandLine(new Root());
        commands(arguments, terminal).forEach(line::addSubcommand);
        line.setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((fault, given) -> Faults.report(fault, terminal))
                .setExecutionExceptionHandler((fault, command, parsed) -> Faults.report(fault, terminal));
        line.getCommandSpec().version("modetune " + version);
        if (arguments.isEmpty()) {
            line.usage(terminal.err());
            return Faults.BAD_INPUT;
        }
        LogNotices notices = LogNotices.follow(log, terminal);
        Consumer<String> installer = features::start;
        Features.addInstaller(installer);
        try (notices) {
            int status = line.execute(arguments.toArray(String[]::new));
            if (terminal.out().checkError()) {
                terminal.error(Terminal.OUTPUT_FAILED);
                return Faults.FAILURE;
            }
            return status;
        } catch (VirtualMachineError | LinkageError fault) {
            return Faults.report(fault, terminal);
        } finally {
            Features.removeInstaller(installer);
        }
    }

    /** Picocli reads a command's options by reflection, which is slow, so it gets the others only if none is named. */
    private List<Object> commands(List<String> arguments, Terminal terminal) {
        List<Object> all = List.of(
                new UpdateCommand(jobs, updating, terminal, cancellation),
                new VerifyCommand(jobs, updating, terminal),
                new ModesCommand(jobs, updating, terminal),
                new PretestCommand(jobs, updating, terminal),
                new CampaignCommand(jobs, updating, features, terminal, cancellation),
                new InspectCommand(terminal),
                new InitCommand(terminal),
                new SdpCommand(kernels, terminal),
                new ShellCommand(features, samples, terminal),
                new ServeCommand(features, samples, terminal, cancellation));
        for (Object command : all) {
            if (arguments.indexOf(
                            command.getClass().getAnnotation(Command.class).name())
                    == 0) {
                return List.of(command);
            }
        }
        return all;
    }

    @Override
    public boolean cancel() {
        return cancellation.request();
    }
}

package cardioid.cli;

import cardioid.export.Version;
import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** One thing that the program can be told to do. Its options can be read only after its spec has been parsed. */
interface Subcommand {
    CommandSpec spec();

    /** Gives the exit status. */
    int run() throws IOException;

    static CommandSpec newSpec(String name, String description) {
        CommandSpec spec = CommandSpec.create().name(name).version("Cardioid " + Version.current());
        spec.usageMessage()
                .description(description)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        return spec;
    }
}

package cardioid.cli;

import cardioid.export.Version;
import cardioid.model.InvalidInputException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Reads any command line, by picocli, which also writes the help and says what is wrong with a line. */
final class FullParser {
    private FullParser() {}

    /**
     * Fills in the options, and gives the name of the command that is meant. Empty if the line asked for help or the
     * version, which has then been printed.
     *
     * @param unnamed the command that is meant if the line names none of the others
     */
    static Optional<String> read(Syntax unnamed, List<Syntax> named, List<String> words, PrintWriter out) {
        // Every option is read as text, so picocli need not look up its converters for dates and SQL.
        System.setProperty("picocli.converters.excludes", ".*");
        CommandLine parser = new CommandLine(specOf(unnamed));
        named.forEach(command -> parser.addSubcommand(command.name(), specOf(command)));
        parser.setOut(out).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        CommandLine.ParseResult parsed;
        try {
            parsed = parser.parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.ParameterException bad) {
            throw new InvalidInputException(String.valueOf(bad.getMessage()));
        }
        if (CommandLine.printHelpIfRequested(parsed)) {
            return Optional.empty();
        }
        CommandLine.ParseResult meant = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        String name = meant.commandSpec().name();
        if (parsed.hasSubcommand() && !parsed.matchedArgs().isEmpty()) {
            throw new InvalidInputException("put '" + name + "' before the file and the options");
        }
        for (ArgSpec given : meant.matchedArgs()) {
            if (given.userObject() instanceof Option option) {
                boolean isSwitch = option.kind == Option.Kind.FLAG || option.kind == Option.Kind.TOGGLE;
                option.fill(
                        isSwitch ? List.of(String.valueOf(given.<Object>getValue())) : given.originalStringValues());
            }
        }
        return Optional.of(name);
    }

    private static CommandSpec specOf(Syntax command) {
        CommandSpec spec = CommandSpec.create().name(command.name()).version("Cardioid " + Version.current());
        spec.usageMessage()
                .description(command.description())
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
        command.options().forEach(option -> spec.add(specOf(option)));
        return spec;
    }

    private static ArgSpec specOf(Option option) {
        return switch (option.kind) {
            case VALUE ->
                named(option).type(String.class).paramLabel(option.label).build();
            case HIDDEN -> named(option).type(String.class).hidden(true).build();
            case REPEATABLE ->
                named(option)
                        .type(String[].class)
                        .arity("1")
                        .paramLabel(option.label)
                        .build();
            case FLAG -> named(option).type(Boolean.class).build();
            case TOGGLE -> named(option).type(Boolean.class).negatable(true).build();
            case FILE ->
                positional(option).index("0").arity("0..1").type(String.class).build();
            case MORE_FILES ->
                positional(option)
                        .index("1..*")
                        .arity("0..*")
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .build();
        };
    }

    private static OptionSpec.Builder named(Option option) {
        return OptionSpec.builder(option.names.toArray(String[]::new))
                .description(option.description)
                .userObject(option);
    }

    private static PositionalParamSpec.Builder positional(Option option) {
        return PositionalParamSpec.builder()
                .required(false)
                .paramLabel(option.label)
                .description(option.description)
                .userObject(option);
    }
}

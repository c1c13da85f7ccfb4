package org.qdcert.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The list of commands, and their picocli models. A run loads only the class of its own command. */
final class Commands {
    /** In the order of the help. The command {@code show} is the class {@code ShowCommand}, and so on. */
    static final List<String> NAMES = List.of("""
            distance
            check
            show
            estimate
            merge
            analyze
            census
            label
            screen
            sweep
            crosscheck
            audit
            batch
            manifest
            convert
            export
            report
            """.split("\n"));

    private static final int HELP_WIDTH = 100;

    private Commands() {}

    /** The model of one command. */
    static CommandLine one(String name) {
        CommandLine command = subcommand(name);
        command.setCommandName("qdcert " + name);
        return configure(command);
    }

    /** The model of the whole program, for its help and for shell completion. */
    static CommandLine all() {
        CommandSpec root = CommandSpec.create().name("qdcert");
        root.addOption(helpOption());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        root.usageMessage()
                .customSynopsis("qdcert COMMAND [OPTIONS]")
                .description(
                        "Proves the minimum distance of quantum LDPC codes, with a certificate that anyone can check.")
                .commandListHeading("%nCommands:%n")
                .footer("%nStart with 'qdcert distance gross'. 'qdcert COMMAND --help' explains a command.");
        CommandLine program = new CommandLine(root);
        for (String name : NAMES) {
            program.addSubcommand(name, subcommand(name));
        }
        return configure(program);
    }

    /** Prints the help, with options written as people type them: "-l L" and not "-l=L". */
    static void printHelp(CommandLine model, PrintWriter out) {
        model.setSeparator(" ").usage(out, CommandLine.Help.Ansi.OFF);
    }

    private static CommandLine subcommand(String name) {
        String className = "org.qdcert.cli." + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
        try {
            CommandLine command = new CommandLine(
                    Class.forName(className).getDeclaredConstructor().newInstance());
            CommandSpec spec = command.getCommandSpec();
            if (spec.findOption("--help") == null) {
                spec.addOption(helpOption());
            }
            spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
            return command;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot create " + className, e);
        }
    }

    private static OptionSpec helpOption() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build();
    }

    private static CommandLine configure(CommandLine command) {
        return command.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(26);
    }
}

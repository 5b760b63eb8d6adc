package cardioid.cli;

import java.util.ArrayList;
import java.util.List;

/** What a command takes: its options and files, in the order of its help. */
record Syntax(String name, String description, List<Option> options) {
    Syntax(String name, String description) {
        this(name, description, new ArrayList<>());
    }
}

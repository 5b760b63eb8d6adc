package cardioid.format;

import cardioid.format.text.SourceText;
import cardioid.format.text.TomlFields;
import cardioid.model.layer.Coloring;

/** A colouring that the user has kept, with its name and the values of its parameters. */
public final class ColoringFile {
    private static final int FIRST_FORMAT = 3;
    private static final String TABLE = "coloring";

    private ColoringFile() {}

    public static String write(Coloring coloring) {
        TomlWriter out = new TomlWriter(FIRST_FORMAT);
        out.table(TABLE);
        out.text("name", coloring.name());
        out.text("text", coloring.text());
        out.table(TABLE + ".parameters");
        for (Coloring.Parameter parameter : coloring.parameters()) {
            out.point(parameter.name(), parameter.value());
        }
        return out.toString();
    }

    /** @throws InvalidInputException with the file's name and the line */
    public static Coloring read(SourceText source) {
        TomlFields table = SceneReader.fieldsOf(source).table(TABLE);
        String name = table.read("name", "", TomlFields::text).strip();
        if (name.isEmpty() || !table.has("text")) {
            throw source.fault("a kept colouring needs a name and a text");
        }
        Coloring coloring = table.read("text", Coloring.COUNT, value -> Coloring.read(TomlFields.text(value)));
        TomlFields values = table.table("parameters");
        for (Coloring.Parameter parameter : coloring.parameters()) {
            coloring = values.change(
                    parameter.name(),
                    coloring,
                    (it, value) -> it.withParameter(parameter.name(), LayerReader.point(value)));
        }
        return coloring.named(name);
    }
}

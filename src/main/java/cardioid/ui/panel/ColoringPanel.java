package cardioid.ui.panel;

import cardioid.model.Named;
import cardioid.model.edit.Draft;
import cardioid.model.edit.Selection;
import cardioid.model.edit.TypedText;
import cardioid.model.edit.ViewportModel;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Measures;
import cardioid.model.scene.Scene;
import cardioid.ui.kit.Chooser;
import cardioid.ui.kit.CodeEditor;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.SettingRows;
import cardioid.ui.kit.Texts;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;

/** The ways of colouring beyond a palette. It shows only what applies to the fractal and the source in use. */
final class ColoringPanel {
    private final Form form = new Form();
    private final Chooser<Named> source;
    private final ColoringLibrary library;
    private final ColoringParameterRows parameters;
    private final CodeEditor editor;
    private final JTextArea remark;
    private final JComponent textButtons;
    private final SettingRows<ColorSettings> rows;
    private final JLabel cost = Controls.hint("");
    private final SettingRows<Scene> sceneRows;

    private final ViewportModel model;
    private final JToggleButton textToggle = Controls.named(new JToggleButton("Text"), "Show the colouring's text");

    /** Whether the user has asked for the text of a colouring that has a name. */
    private boolean textWanted;

    private ColoringPanel(Context context, ColoringLibrary library, JComponent textButtons, JComponent buttons) {
        this.library = library;
        model = context.model();
        source = form.row(
                "Colour by", new Chooser<>(library.all(), choice -> Texts.plain(choice.title()), library::choose));
        library.onChange(() -> {
            source.setChoices(library.all());
            show(model.selection());
        });
        library.onChoice(choice -> wantText(choice == ColorSource.TYPED));
        textToggle.setToolTipText("Show the colouring's text");
        textToggle.addActionListener(event -> wantText(textToggle.isSelected()));
        parameters = form.wide(new ColoringParameterRows(context));
        this.textButtons = form.wide(Form.endingWith(textButtons, textToggle));
        editor = form.wide(new ColoringEditor(context).view);
        // Typing may arrive at a named text, which must not vanish under the caret.
        editor.onEdit(() -> textWanted = true);
        remark = form.wide(Controls.paragraph("Colouring remark"));
        rows = new SettingRows<ColorSettings>(form, context::changeColors)
                .addAll(ColorSettings.TABLE, Paint.SOURCE, Paint.DENSITY, Paint.OFFSET, Paint.INSIDE_OPACITY);
        form.wide(cost);
        sceneRows = new SettingRows<Scene>(
                        form, (change, gesture) -> context.model().adjust(change.apply(context.scene()), gesture))
                .addAll(Scene.TABLE);
        form.wide(buttons);
        RareColorRows.addTo(form, context);
        context.model().observe(scene -> show(context.model().selection()));
    }

    /** @param textButtons shown for a colouring that has a text */
    static JComponent create(Context context, ColoringLibrary library, JComponent textButtons, JComponent buttons) {
        return new ColoringPanel(context, library, textButtons, buttons).form;
    }

    private void wantText(boolean wanted) {
        textWanted = wanted;
        show(model.selection());
    }

    /** A named colouring's text is tucked away, unless it has a fault. */
    private void showText(Selection selection, boolean hasText) {
        boolean needed = library.current() == ColorSource.TYPED
                || model.draftOf(TypedText.COLORING).map(Draft::fault).isPresent()
                || TypedText.COLORING.faultIn(selection).isPresent();
        boolean shown = needed || textWanted;
        textToggle.setEnabled(!needed);
        textToggle.setSelected(shown);
        textButtons.setVisible(hasText);
        editor.setVisible(hasText && shown);
    }

    private void show(Selection selection) {
        Scene scene = selection.alone();
        ColorSettings colors = scene.colors();
        source.setChoice(library.current());
        sceneRows.show(selection.scene(), true);

        boolean formula = scene.fractal() instanceof Formula;
        boolean magnitude = formula && colors.get(Paint.SOURCE) == ColorSource.MAGNITUDE;
        Form.setShown(formula, source);
        Coloring coloring = formula ? colors.adjustable() : null;
        parameters.show(coloring);
        showText(selection, coloring != null);
        String said = coloring == null ? null : coloring.rule().remark();
        if (said != null && !said.equals(remark.getText())) {
            remark.setText(said);
        }
        remark.setVisible(said != null);
        rows.show(colors, formula);
        Form.setShown(scene.showsEscapes() && !colors.typesInside(), rows.controlOf(Paint.INSIDE_BY_PERIOD));
        Form.setLabel(rows.controlOf(Paint.INSIDE), formula ? "Inside" : "Backdrop");
        Measures measures = scene.measures();
        cost.setText(
                measures.has(0, Channel.PERIOD)
                        ? "Slower: inside pixels take every step."
                        : "Slower: more is tracked at every step.");
        if (magnitude) {
            cost.setText("A few steps show only wide views.");
        }
        cost.setVisible(!measures.equals(Measures.COUNTS));
    }
}

package cardioid.ui.canvas;

import cardioid.model.edit.Selection;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
import cardioid.model.scene.Scene;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Texts;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Point;
import java.awt.Rectangle;
import org.jspecify.annotations.Nullable;

/** The live preview of the Julia set under the pointer, and the way into that set and back. */
public final class JuliaTool {
    private static final int WIDTH = 280;
    private static final int HEIGHT = 190;
    private static final int MARGIN = 12;
    private static final int SMALL_PICTURE_LIMIT = 500;

    private final Context context;
    private final PictureView view;
    private final Pointer pointer;
    private @Nullable Inset preview;
    private @Nullable Scene cameFrom;
    private boolean shown;

    public JuliaTool(Context context, PictureView view, Pointer pointer) {
        this.context = context;
        this.view = view;
        this.pointer = pointer;
        pointer.onMove(this::update);
        context.model().observe(scene -> update());
        Controls.onResize(view, this::update);
    }

    /** A formula's home view for a small live picture: quick, and with colours that hold still as the formula moves. */
    public static Scene smallPicture(Formula formula, ColorSettings colors) {
        ColorSettings plain = ColorSettings.of(colors.palette()).with(Paint.OFFSET, colors.get(Paint.OFFSET));
        // Most pixels around a whole set escape within these counts.
        return Scene.of(formula, formula.steadyHome(), Iterations.AUTO, plain)
                .tunedTo(SMALL_PICTURE_LIMIT, Profiles.of(ValueProfile.even(1, 17)));
    }

    public void setPreviewShown(boolean on) {
        if (on && context.fractal() instanceof Formula formula && !formula.usesC()) {
            context.banner().notice(Texts.capitalised(Formula.NO_C) + ".");
        }
        shown = on;
        update();
    }

    /** Enters the Julia set of the point under the pointer, or returns from the one on show. */
    public void enterOrLeave() {
        Selection layer = context.model().selection();
        if (!(layer.fractal() instanceof Formula formula)) {
            return;
        }
        if (formula.isJulia()) {
            Formula parent = formula.withJulia(null);
            context.model()
                    .go(
                            cameFrom != null
                                            && layer.followsBottom()
                                            && cameFrom.fractal().equals(parent)
                                    ? cameFrom.withLookOf(layer.scene())
                                    : layer.atHomeOf(parent));
        } else {
            context.attempt(() -> {
                Formula julia = formula.withJulia(formula.pointOf(pointer.point()));
                cameFrom = layer.scene();
                context.model().go(layer.atHomeOf(julia));
            });
        }
    }

    private void update() {
        if (!shown
                || !(context.fractal() instanceof Formula formula)
                || formula.isJulia()
                || !formula.usesC()
                || formula.pointOf(pointer.point()).distanceFromOrigin() > Formula.MAX_CONSTANT) {
            if (preview != null) {
                preview.hide();
            }
            return;
        }
        if (preview == null) {
            preview = new Inset(context, view, "Julia preview", WIDTH, HEIGHT);
        }
        // It steps aside when the pointer comes to its corner.
        int margin = UIScale.scale(MARGIN);
        Rectangle corner = new Rectangle(
                new Point(view.getWidth() - preview.view.getWidth() - margin, margin), preview.view.getSize());
        preview.view.setLocation(corner.contains(pointer.positionOrMiddle()) ? margin : corner.x, margin);
        preview.show(
                smallPicture(
                        formula.withJulia(formula.pointOf(pointer.point())),
                        context.scene().colors()),
                "Press J to enter");
    }
}

package cardioid.support;

import cardioid.kernel.KernelFactory;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.Tracking;
import cardioid.math.FloatExp;
import cardioid.model.Formula;
import cardioid.model.ImageSize;
import cardioid.model.PixelGrid;
import cardioid.model.Scene;
import java.math.MathContext;
import java.util.List;

/** Ways to views in which faults would show. */
public final class Places {
    private Places() {}

    public static Scene withSpacing(Scene scene, ImageSize size, FloatExp spacing) {
        return scene.withViewport(scene.viewport()
                .withWidth(spacing.times(size.width()).toBigDecimal().round(MathContext.DECIMAL32)));
    }

    public static boolean isPerturbed(Scene scene, ImageSize size) {
        return KernelFactory.needsPerturbation(new KernelView(
                (Formula) scene.fractal(),
                new PixelGrid(scene.viewport(), size),
                scene.iterations().limit(),
                Tracking.NOTHING));
    }

    /** The place at two widths 1% apart, one drawn in doubles and one by perturbation. Empty if all are the latter. */
    public static List<Scene> aroundTheSwitch(Scene place, ImageSize size) {
        FloatExp fine = new FloatExp(1, -44);
        FloatExp coarse = new FloatExp(1, -9);
        if (isPerturbed(withSpacing(place, size, coarse), size)) {
            return List.of();
        }
        while (coarse.log2() - fine.log2() > 0.01) {
            FloatExp middle = FloatExp.of(Math.sqrt(fine.toDouble() * coarse.toDouble()));
            if (isPerturbed(withSpacing(place, size, middle), size)) {
                fine = middle;
            } else {
                coarse = middle;
            }
        }
        return List.of(withSpacing(place, size, coarse), withSpacing(place, size, fine));
    }
}

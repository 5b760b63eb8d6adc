package cardioid.kernel;

import cardioid.kernel.escape.EscapeTime;
import cardioid.kernel.escape.ReferenceShelf;
import cardioid.kernel.figure.Figures;
import cardioid.kernel.source.KernelMaker;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;

/** The one place that tells the kinds of fractal apart. */
final class KernelMakers {
    private KernelMakers() {}

    static KernelMaker of(Fractal fractal, ReferenceShelf shelf) {
        return fractal instanceof Formula formula ? new EscapeTime(formula, shelf) : new Figures((Figure) fractal);
    }
}

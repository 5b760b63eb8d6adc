package cardioid.kernel.figure;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.source.KernelMaker;
import cardioid.kernel.source.KernelRequest;
import cardioid.model.fractal.Figure;

/** Makes a figure's kernels. It keeps nothing from view to view. */
public record Figures(Figure figure) implements KernelMaker {
    @Override
    public Kernel prepare(KernelRequest request) {
        return new FigureKernel(figure, request.layers().get(0), request.grid(), request.cancel());
    }
}

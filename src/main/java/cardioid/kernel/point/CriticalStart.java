package cardioid.kernel.point;

import cardioid.formula.analysis.SingularPoints;
import cardioid.formula.graph.Node;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import cardioid.math.big.BigComplex;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PlanePoint;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The critical point whose orbit a formula draws, around one c. That is z₀, or the point before it where z₀ is a
 * critical value. Near it the step moves by 2^log2OfFactor·|z − point|^degree.
 *
 * @param singularPoint its place among the step's singular points, or −1 for z₀
 */
record CriticalStart(Formula formula, PlanePoint c, int singularPoint, double degree, double log2OfFactor) {
    /** The step's degree is measured at 2^this from the point, and at twice that distance. */
    private static final int LOG2_OF_PROBE = -20;

    /** A step of degree 16 moves a probe by 2⁻³²⁰, which leaves 80 bits. */
    private static final int PROBE_BITS = 400;

    /** An ordinary point has degree 1. A critical one measures more than this, which leaves room for error. */
    private static final double CRITICAL_DEGREE = 1.1;

    /** The formula must have one variable, and read nothing about the picture. */
    static Optional<CriticalStart> of(Formula formula, PlanePoint c) {
        CriticalStart own = new CriticalStart(formula, c, -1, 0, 0).measured();
        if (own.degree > CRITICAL_DEGREE) {
            return Optional.of(own);
        }
        BigComplex firstZ = own.imageOf(-1);
        return IntStream.range(
                        0,
                        own.singularPoints(PhasedProgram.of(formula, Map.of(), 0), 1)
                                .size())
                .mapToObj(index -> new CriticalStart(formula, c, index, 0, 0).measured())
                .filter(other -> other.degree > CRITICAL_DEGREE
                        && other.imageOf(0).minus(firstZ, PROBE_BITS).magnitude() < 2 * LOG2_OF_PROBE)
                .findFirst();
    }

    private List<Node> singularPoints(PhasedProgram program, int bits) {
        return program.phases().size() > 2
                ? List.of()
                : SingularPoints.of(program.phases().get(1).next().get(0), PhasedProgram.PIXEL, c.rough(), bits);
    }

    ExactOrbit newOrbit(int bits) {
        PhasedProgram program = PhasedProgram.of(formula, Map.of(), bits);
        if (singularPoint < 0) {
            return new ExactOrbit(program, bits);
        }
        PhasedProgram.Phase start =
                new PhasedProgram.Phase(List.of(singularPoints(program, bits).get(singularPoint)), List.of());
        return new ExactOrbit(
                new PhasedProgram(
                        program.variables(),
                        program.moving(),
                        List.of(start, program.phases().get(1)),
                        1),
                bits);
    }

    /**
     * z one step after a start that is so many probe distances from the point. For −1, the point itself with no step.
     */
    private BigComplex imageOf(int probes) {
        ExactOrbit orbit = newOrbit(PROBE_BITS);
        orbit.begin(c.toBig(PROBE_BITS));
        if (probes >= 0) {
            orbit.moveTo(orbit.z()
                    .plus(
                            BigComplex.of(
                                    Math.scalb(0.8 * probes, LOG2_OF_PROBE), Math.scalb(0.6 * probes, LOG2_OF_PROBE)),
                            PROBE_BITS));
            orbit.step();
        }
        return orbit.z();
    }

    private CriticalStart measured() {
        BigComplex image = imageOf(0);
        double near = imageOf(1).minus(image, PROBE_BITS).rounded().abs().log2();
        double power = Math.rint(100
                        * (imageOf(2).minus(image, PROBE_BITS).rounded().abs().log2() - near))
                / 100;
        return new CriticalStart(formula, c, singularPoint, power, near - power * LOG2_OF_PROBE);
    }

    /** With z scaled by (factor·gain)^(1/(degree − 1)), the return map is z^degree plus this map of c. */
    LinearMap toCopy(ReturnMap map) {
        double log2OfScale = (log2OfFactor + map.gain().log2()) / (degree - 1);
        return map.byC().times(FloatExp.twoToThe(log2OfScale));
    }
}

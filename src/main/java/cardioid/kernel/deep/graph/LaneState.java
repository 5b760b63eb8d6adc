package cardioid.kernel.deep.graph;

import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Node;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.program.PhasedProgram;
import java.util.List;
import java.util.Map;

/** A lane's δ and its tangents as values of some code. */
record LaneState(List<Value> delta, List<List<Value>> tangents) {
    static LaneState of(DeltaLanes.Layout layout) {
        return new LaneState(layout.delta, layout.tangents);
    }

    /**
     * Adds what a variant of a step reads of the lane to the inputs, which hold what it reads of the reference.
     *
     * @param spacing turns a move of the pixel into one of c
     */
    Lowering lowering(
            GraphStep step, DeltaLanes.Layout layout, Value spacing, Complex deltaC, Map<String, Complex> inputs) {
        List<String> variables = step.program.phased().variables();
        boolean slopes = step.traits().view().tracking().slope();
        for (int column = 0; column < tangents.size(); column++) {
            for (int variable = 0; variable < variables.size(); variable++) {
                inputs.put(
                        PerturbedPhase.tangentOf(variables.get(variable), column),
                        Complex.of(tangents.get(column), 2 * variable));
            }
            inputs.put(
                    PerturbedPhase.tangentOf(PhasedProgram.PIXEL, column),
                    layout.direction(column, slopes).times(spacing));
        }
        for (int variable = 0; variable < variables.size(); variable++) {
            inputs.put(PerturbedPhase.deltaOf(variables.get(variable)), Complex.of(delta, 2 * variable));
        }
        inputs.put(PerturbedPhase.deltaOf(PhasedProgram.PIXEL), deltaC);
        return new Lowering(layout.all.code, inputs);
    }

    /** The state after a step. */
    static LaneState after(PerturbedPhase.Variant variant, Lowering lowering) {
        List<List<Value>> tangents = variant.tangents().stream()
                .map(column -> partsOf(column, lowering))
                .toList();
        return new LaneState(partsOf(variant.deltas(), lowering), tangents);
    }

    private static List<Value> partsOf(List<Node> nodes, Lowering lowering) {
        return nodes.stream()
                .flatMap(node -> lowering.of(node).parts().stream())
                .toList();
    }

    List<Value> allTangents() {
        return tangents.stream().flatMap(List::stream).toList();
    }

    void assignTo(DeltaLanes.Layout layout, Map<Value, Value> results) {
        LaneLayout.assign(layout.delta, delta, results);
        LaneLayout.assign(of(layout).allTangents(), allTangents(), results);
    }
}

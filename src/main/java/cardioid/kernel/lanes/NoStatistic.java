package cardioid.kernel.lanes;

import cardioid.formula.code.Value;
import java.util.List;

/** For colourings that need nothing from the orbit but its end. */
public enum NoStatistic implements OrbitStatistic {
    INSTANCE;

    @Override
    public int tallyCount() {
        return 0;
    }

    @Override
    public List<Value> observe(List<Value> tallies, Sighting point) {
        return tallies;
    }
}

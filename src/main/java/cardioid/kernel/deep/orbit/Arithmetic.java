package cardioid.kernel.deep.orbit;

import cardioid.math.big.BigComplex;

/** How one formula's reference orbits are computed. Any thread may use it. */
public interface Arithmetic {
    OrbitSegment.Format format();

    /** About so many steps take a millisecond. */
    int stepsInTurn();

    /** For the pixel's own orbit. */
    Walker walker(BigComplex pixel);

    Walker walker(BigComplex pixel, Anchor from);

    /** Whether its steps have BLAs. */
    boolean hasBlas();

    Walker.Linearizer newLinearizer();
}

package cardioid.format.foreign;

import cardioid.model.InvalidInputException;

/** An entry needs a formula from a file that is in none of the folders searched. */
public final class MissingFormulaException extends InvalidInputException {
    public MissingFormulaException(InvalidInputException placed) {
        super(String.valueOf(placed.getMessage()));
    }
}

package cardioid.support.oracle;

/** A division by 0 or a logarithm of 0. It ends the orbit. */
final class Undefined extends ArithmeticException {}

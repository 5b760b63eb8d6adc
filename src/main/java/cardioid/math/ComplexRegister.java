package cardioid.math;

/**
 * A complex number that is overwritten in place, so that a long orbit allocates nothing. No operand may be the register
 * itself. One thread uses it at a time.
 */
public interface ComplexRegister<R extends ComplexRegister<R>> {
    int RE = 0;
    int IM = 1;

    /** Sets this to a + sign·b, where the sign is 1 or −1. */
    void setSum(R a, int sign, R b);

    void setProduct(R a, R b);

    /**
     * Sets one part, {@link #RE} or {@link #IM}, to a part of the source times a sign of 1, 0 or −1. The other part
     * must be set too before the register is read.
     */
    void setPart(int part, int sign, R source, int sourcePart);

    /** −1 if the part is negative, and otherwise 1. */
    int signOf(int part);
}
